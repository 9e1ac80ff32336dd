package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Parts;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.demand.DemandCharges;
import jp.kenshin.kernel.demand.Reserve;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/** A month's bill under §14 and §18. */
final class FbitRating {
  /** Its days run from the agreed start to the day before supply began. */
  static final EventType DELAYED_START =
      new EventType(
          "delayed-start",
          Text.of("契約者の責による供給開始の延期", "Start delayed by the customer"),
          Clause.of("§11(2)"),
          List.of(),
          0);

  static final EventType EXCUSED_EXCESS =
      new EventType(
          "excused-excess",
          Text.of("当社の責による契約超過", "Excess demand through the retailer's fault"),
          Clause.of("§23(1)"),
          List.of(),
          0);

  private static final Clause BASIC = Clause.of("§14(1)①・(3)");
  private static final Clause ENERGY = Clause.of("§14(1)②");
  private static final Clause RESERVE = Clause.of("§14(1)③");
  private static final Clause EXCESS = Clause.of("§23");
  private static final Clause SUSPENSION = Clause.of("§29");
  private static final Clause SURCHARGE = Clause.of("別表1-1");
  private static final Clause FUEL = Clause.of("別表1-2");
  private static final Percent HALF = Percent.of(50);

  private final Worksheet sheet;
  private final RatingRequest request;
  private final DemandCharges demand;
  private final BackupCharges backup;

  /** §18(3)'s "the month" is read as the calendar month in which the metering period opens. */
  private final int daysInMonth;

  private FbitRating(Worksheet sheet, BackupSplit split) {
    this.sheet = sheet;
    this.request = sheet.request();
    this.demand = new DemandCharges(sheet);
    this.backup = new BackupCharges(sheet, demand, split);
    this.daysInMonth = sheet.period().metering().first().lengthOfMonth();
  }

  static Bill rate(RatingRequest request) {
    BackupSplit split;
    try {
      split = BackupSplit.of(request);
    } catch (FieldRefusal lacking) {
      throw new MissingInput(MissingInput.Input.CONTRACT, lacking.reason());
    }
    return Worksheet.fill(
        split.main(), FbitPlan.ALL, sheet -> new FbitRating(sheet, split).addAll());
  }

  private void addAll() {
    List<Segment> segments =
        demand.power().segments(Parts.merged(request.parts(), FbitFields.PRICING));
    segments.forEach(this::addPlanCharges);
    backup.addEnergy(FUEL);
    Days days = sheet.period().days();
    if (request.eventsOf(EXCUSED_EXCESS.name()).stream()
        .noneMatch(event -> daysOf(event).overlaps(days))) {
      demand.addExcess(segments, FbitRating::basicPrice, EXCESS);
      backup.addExcess(EXCESS);
    }
    if (sheet.period().isFirst()) {
      addDelayedStart(segments.get(0));
    }
    Levies.add(sheet, SURCHARGE);
  }

  private void addPlanCharges(Segment segment) {
    Values fields = segment.fields();
    Proration share = segment.proration(sheet.period(), daysInMonth);
    Kw power = demand.power().of(segment.part());
    MonthlyCharge basic = demand.basic(segment, basicPrice(segment), BASIC);
    sheet.add(segment, basic.prorated(share));
    Reserve.of(fields)
        .map(
            kind ->
                kind.charge(
                    fields, power, new Price(fields.decimal(FbitFields.RESERVE_PRICE)), RESERVE))
        .ifPresent(reserve -> sheet.add(segment, reserve.prorated(share)));
    backup.addBasic(segment, share);
    sheet.add(
        segment,
        FbitEnergy.of(fields).lines(segment.usage(), sheet.calendar(), Proration.NONE, ENERGY));
    Fuel.addSupplied(sheet, segment, FUEL);
    if (!request.events().isEmpty()) {
      addDiscounts(segment, power, basic);
    }
  }

  private void addDiscounts(Segment segment, Kw power, MonthlyCharge basic) {
    new Curtailments(request)
        .discount(segment, power, basic)
        .ifPresent(line -> sheet.add(segment, line));
    if (sheet.isUnused()) {
      return;
    }
    int stopped = request.daysIn(SupplyEvent.SUSPENSION, segment.days());
    if (stopped > 0) {
      sheet.add(segment, basic.suspensionDiscount(ofMonth(stopped), SUSPENSION));
    }
    // Where the contract keeps its agreed start, the days of delay are billed days at half price.
    int delayed = request.daysIn(DELAYED_START.name(), segment.days());
    if (delayed > 0) {
      sheet.add(
          segment,
          basic.discount(DELAYED_START.label(), HALF, ofMonth(delayed), DELAYED_START.clause()));
    }
  }

  /** Half the basic charge for the days of delay before the contract's start, month by month. */
  private void addDelayedStart(Segment first) {
    Map<YearMonth, Long> daysByMonth =
        request.eventsOf(DELAYED_START.name()).stream()
            .filter(event -> event.first().isBefore(request.contractStart()))
            .flatMap(
                event -> event.within(Days.until(event.first(), request.contractStart())).stream())
            .flatMap(days -> days.each().stream())
            .distinct()
            .collect(Collectors.groupingBy(YearMonth::from, Collectors.counting()));
    new TreeMap<>(daysByMonth)
        .forEach(
            (month, days) -> {
              Text label = Text.of("供給開始延期の負担金（{0}）", "Charge for the delayed start ({0})", month);
              Kw power = demand.power().of(first.part());
              sheet.add(
                  new MonthlyCharge(
                          Line.of(
                              LineKind.FEE,
                              label,
                              power,
                              basicPrice(first),
                              DELAYED_START.clause()))
                      .times(Formula.of(HALF), Text.of("基本料金の半額", "half the basic charge"))
                      .prorated(new Proration(days.intValue(), month.lengthOfMonth())));
            });
  }

  private Proration ofMonth(int days) {
    return new Proration(Math.min(days, daysInMonth), daysInMonth);
  }

  /** An excuse without a last day is for that one day. */
  private static Days daysOf(SupplyEvent event) {
    LocalDate last = event.last();
    return new Days(event.first(), last == null ? event.first() : last);
  }

  private static Price basicPrice(Segment segment) {
    return new Price(segment.fields().decimal(FbitFields.BASIC_PRICE));
  }
}
