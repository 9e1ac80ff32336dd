package jp.kenshin.office.reference;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Rates;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists plans, prices and rates, and shows which rates are still to be supplied. */
@Component(service = Catalogue.class)
public final class Catalogue {
  /** A rate that a plan needs for a bill month, and that nobody has supplied. */
  public record Gap(RateType type, Area area, Voltage voltage, YearMonth month) {}

  /** One price of a plan in an area. */
  public record PlanPrice(Area area, PriceRow row) {}

  private static final Columns<Plans.Offer> PLANS =
      Columns.of(Plans.Offer.class)
          .text("plan", "プラン", "Plan", offer -> offer.id().toString())
          .coded("area", "エリア", "Area", offer -> offer.plan().area())
          .coded("voltage", "電圧", "Voltage", offer -> offer.plan().voltage())
          .words("name", "名称", "Name", Plans.Offer::plan)
          .cell("open", "新規受付", "Open", Cell.Kind.TEXT, offer -> Cell.yesNo(offer.plan().isOpen()))
          .text("required_fields", "必須項目", "Required fields", offer -> required(offer.plan()))
          .text(
              "rates",
              "必要な単価",
              "Rates needed",
              offer ->
                  offer.plan().rates().stream()
                      .map(RateType::name)
                      .collect(Collectors.joining(" ")));
  private static final Columns<PlanPrice> PRICES =
      Columns.of(PlanPrice.class)
          .coded("area", "エリア", "Area", PlanPrice::area)
          .words("item", "項目", "Item", price -> price.row().item())
          .decimal("price", "単価", "Price", price -> price.row().price().decimal())
          .words("per", "単位", "Per", price -> price.row().per())
          .words("clause", "条項", "Clause", price -> price.row().clause());
  private static final Columns<ImportedRate> RATES =
      Columns.of(ImportedRate.class)
          .text("rate", "種類", "Rate", known -> known.rate().name())
          .cell("area", "エリア", "Area", Cell.Kind.TEXT, known -> Cell.coded(known.rate().area()))
          .cell(
              "voltage",
              "電圧",
              "Voltage",
              Cell.Kind.TEXT,
              known -> Cell.coded(known.rate().voltage()))
          .month("from", "開始月", "From", known -> known.rate().from())
          .month("to", "終了月", "To", known -> known.rate().to())
          .decimal("value", "単価", "Value", known -> known.rate().value())
          .words(
              "origin",
              "出所",
              "Origin",
              known ->
                  known.importId() == 0
                      ? Text.of("同梱", "shipped")
                      : Text.of("取込 {0}", "import {0}", known.importId()));
  private static final Columns<Gap> GAPS =
      Columns.of(Gap.class)
          .text("rate", "種類", "Rate", gap -> gap.type().name())
          .coded("area", "エリア", "Area", Gap::area)
          .coded("voltage", "電圧", "Voltage", Gap::voltage)
          .month(
              "from",
              "開始月",
              "From",
              gap -> gap.month().minusMonths(Math.max(0, gap.type().windowMonths() - 1)))
          .month("to", "終了月", "To", Gap::month)
          .words("name", "名称", "Name", Gap::type);

  private final Office office;

  @Activate
  public Catalogue(@Reference Office office) {
    this.office = office;
  }

  public Listing<Plans.Offer> plans(Caller caller) {
    return PLANS.list(office.<List<Plans.Offer>>read(caller, tx -> tx.plans().all()));
  }

  /** A plan's prices in each of its areas, on the business date. */
  public Listing<PlanPrice> prices(Caller caller, PlanId id) {
    List<PlanPrice> prices = new ArrayList<>();
    office.visit(
        caller,
        tx -> {
          List<Plan> offered =
              tx.plans().all().stream()
                  .filter(offer -> offer.id().equals(id))
                  .map(Plans.Offer::plan)
                  .toList();
          if (offered.isEmpty()) {
            throw Refusal.of(
                "プラン {0} はありません（一覧は plans）",
                "There is no plan {0}; the command plans lists them", id);
          }
          offered.forEach(
              plan ->
                  plan.prices(caller.today())
                      .forEach(row -> prices.add(new PlanPrice(plan.area(), row))));
        });
    return PRICES.list(prices);
  }

  /** Shipped and imported rates, by name and month. */
  public Listing<ImportedRate> rates(Caller caller) {
    List<ImportedRate> rates = new ArrayList<>();
    office.visit(caller, tx -> rates.addAll(tx.store(ReferenceStore.class).rates()));
    PublishedRates.all().forEach(rate -> rates.add(new ImportedRate(rate, 0)));
    rates.sort(Comparator.comparing(known -> RateIntake.keyOf(known.rate())));
    return RATES.list(rates);
  }

  /** The rates that the plans with contracts need for a bill month, and lack. */
  public Listing<Gap> gaps(Caller caller, YearMonth month) {
    Set<Gap> gaps = new LinkedHashSet<>();
    office.visit(
        caller,
        tx -> {
          Rates rates = References.rates(tx);
          for (ReferenceStore.PlanInUse used : tx.store(ReferenceStore.class).plansInUse(month)) {
            tx.plans()
                .find(used.plan(), used.area())
                .ifPresent(plan -> addGaps(gaps, rates, plan, month));
          }
        });
    return GAPS.list(List.copyOf(gaps));
  }

  /** Removes an imported rate, given as the columns of its row; the value is ignored. */
  public Outcome removeRate(Caller caller, String name, Values row) {
    Rate rate =
        RateIntake.parse(
            RateType.monthly(name, Text.EMPTY, "0"), row.with(RateIntake.VALUE.name(), "0"));
    String key = RateIntake.keyOf(rate);
    return office.write(
        caller,
        Action.of("rate remove", key),
        tx -> {
          ReferenceStore store = tx.store(ReferenceStore.class);
          if (store.rates().stream()
              .noneMatch(known -> RateIntake.keyOf(known.rate()).equals(key))) {
            throw Refusal.of(
                "取り込んだ単価に {0} はありません（一覧は rates）",
                "No imported rate is {0}; the command rates lists them", key);
          }
          store.remove(rate);
          return Outcome.of("単価 {0} を削除しました", "Removed the rate {0}", key);
        });
  }

  private static void addGaps(Set<Gap> gaps, Rates rates, Plan plan, YearMonth month) {
    List<RateType> needed = new ArrayList<>(plan.rates());
    needed.add(RateType.SURCHARGE);
    for (RateType type : needed) {
      YearMonth wanted = type.monthFor(month);
      if (rates.find(type, plan.area(), plan.voltage(), wanted).isEmpty()) {
        gaps.add(new Gap(type, plan.area(), plan.voltage(), wanted));
      }
    }
  }

  private static String required(Plan plan) {
    return plan.fields().stream()
        .filter(Field::isRequired)
        .map(Field::name)
        .collect(Collectors.joining(" "));
  }
}
