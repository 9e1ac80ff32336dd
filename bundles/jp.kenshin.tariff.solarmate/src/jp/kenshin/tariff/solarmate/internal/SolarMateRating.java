package jp.kenshin.tariff.solarmate.internal;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.charge.Catalog;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.Holds;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Parts;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Shares;
import jp.kenshin.kernel.charge.Taxed;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** A month's bill under §17 and §18, with the on-site solar that §20 puts on the same invoice. */
final class SolarMateRating {
  static final Field SOLAR_KWH =
      Field.of("solar_kwh", "自家消費電力量", "solar self-consumption (kWh)", FieldType.DECIMAL)
          .between("0", "10000000");

  /** Any other stop changes no charge. */
  static final EventType INTERRUPTION =
      new EventType(
          "retailer-interruption",
          Text.of("当社の責による供給の中止", "Interruption through the retailer's fault"),
          Clause.of("§26"),
          List.of(),
          0);

  private static final Clause FUEL = Clause.of("§17-1(c)");
  private static final Clause SURCHARGE = Clause.of("§17-1(d)");
  private static final Clause TAX = Clause.of("§17-1(e)");
  private static final Clause SOLAR = Clause.of("§20-1");

  private final Worksheet sheet;
  private final Catalog<MenuPlan> plans;
  private final List<Line> beforeTax = new ArrayList<>();

  private SolarMateRating(Worksheet sheet, Catalog<MenuPlan> plans) {
    this.sheet = sheet;
    this.plans = plans;
  }

  static Bill rate(RatingRequest request, Catalog<MenuPlan> plans) {
    return Worksheet.fill(request, plans, sheet -> new SolarMateRating(sheet, plans).addAll());
  }

  private void addAll() {
    List<Part> parts = Parts.merged(sheet.request().parts(), MenuPlan.SIZES);
    List<Segment> segments = sheet.share(Parts.cut(parts, part -> plan(part).menus().revisions()));
    segments.forEach(this::addMenuCharges);
    if (!beforeTax.isEmpty()) {
      sheet.add(Taxed.taxOn(beforeTax, sheet.taxRate(), TAX));
    }
    segments.forEach(segment -> Fuel.addSupplied(sheet, segment, FUEL));
    addSolarEnergy();
    addSolarFee();
    Levies.add(sheet, SURCHARGE);
  }

  private void addMenuCharges(Segment segment) {
    Menu menu = plan(segment.part()).on(segment.days().first());
    MonthlyCharge basic = menu.basicCharge(segment.fields());
    List<Line> lines = new ArrayList<>();
    lines.add(basic.prorated(proration(segment)));
    lines.addAll(
        menu.tiers().lines(segment.usage(), sheet.calendar(), Proration.NONE, Menu.ENERGY_CLAUSE));
    int stopped = sheet.request().daysIn(INTERRUPTION.name(), segment.days());
    if (stopped > 0) {
      Proration share =
          new Proration(stopped, Math.max(stopped, sheet.period().metering().count()));
      lines.add(
          basic.discount(INTERRUPTION.label(), Percent.of(100), share, INTERRUPTION.clause()));
    }
    sheet.add(segment, lines);
    if (!menu.includesTax()) {
      beforeTax.addAll(lines);
    }
    sheet.flagLoadAbove(segment, ContractSize.wattsOf(segment.fields()));
  }

  /** §18-1: only a part that is shorter than its metering period is prorated. */
  private Proration proration(Segment segment) {
    int whole = sheet.period().metering().count();
    return segment.days().count() < whole
        ? segment.proration(sheet.period(), whole)
        : Proration.NONE;
  }

  /** Self-consumption has no half-hours, so a change of price shares it by the days with solar. */
  private void addSolarEnergy() {
    List<Segment> priced = withField(MenuPlan.SOLAR_PRICE);
    if (priced.isEmpty()) {
      return;
    }
    Kwh total =
        Kwh.rounded(
            sheet
                .request()
                .reading()
                .extras()
                .findDecimal(SOLAR_KWH)
                .orElseThrow(
                    () ->
                        Holds.reading(SOLAR_KWH.label(), SOLAR_KWH.name(), sheet.period().days())));
    long[] kwh =
        Shares.byWeight(
            total, priced.stream().mapToLong(segment -> segment.days().count()).toArray());
    Text label = Text.of("太陽光 自家消費分", "On-site solar, self-consumed");
    for (int at = 0; at < kwh.length; at++) {
      Segment segment = priced.get(at);
      Price price = new Price(segment.fields().decimal(MenuPlan.SOLAR_PRICE));
      if (kwh[at] > 0) {
        sheet.add(segment, Line.of(LineKind.ON_SITE, label, new Kwh(kwh[at]), price, SOLAR));
      }
    }
  }

  private void addSolarFee() {
    for (Segment segment : withField(MenuPlan.SOLAR_MONTHLY)) {
      Price fee = new Price(segment.fields().decimal(MenuPlan.SOLAR_MONTHLY));
      Text label = Text.of("太陽光 月額料金", "On-site solar, monthly fee");
      sheet.add(
          segment,
          MonthlyCharge.fixed(LineKind.ON_SITE, label, fee, SOLAR).prorated(proration(segment)));
    }
  }

  /** The runs of days over which a field has one value. */
  private List<Segment> withField(Field field) {
    return sheet
        .share(Parts.mergedBy(sheet.request().parts(), part -> part.fields().textOr(field, "")))
        .stream()
        .filter(segment -> segment.fields().has(field))
        .toList();
  }

  private MenuPlan plan(Part part) {
    return plans.get(part.plan(), sheet.request().area());
  }
}
