package jp.kenshin.tariff.haluene.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Dated;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.demand.DemandHistory;
import jp.kenshin.kernel.demand.Reserve;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** One of the four plans in one area. */
record HaluenePlan(
    String id,
    Area area,
    Voltage voltage,
    boolean isMarket,
    Clause clause,
    Dated<HaluenePrices.Table> tables)
    implements Plan {
  static final Field MANAGEMENT =
      Field.of("management_percent", "供給管理費率（%）", "management fee (%)", FieldType.DECIMAL)
          .between("0", "100");
  static final Clause RESERVE = Clause.of("§11の6");

  /** The fields whose change splits a period. */
  static final List<Field> PRICING =
      List.of(ContractSize.KW.field(), Reserve.KIND, Reserve.OWN_POWER, MANAGEMENT);

  static final List<Field> FIELDS =
      Stream.concat(
              PRICING.stream(),
              Stream.of(DemandHistory.NEW_CONNECTION, Levies.RELIEF, Loss.METERED, Loss.PERCENT))
          .toList();

  private static final Text PER_KW = Text.plain("kW");
  private static final long EXTRA_HIGH_FROM_KW = 2000;

  @Override
  public Text label() {
    return isMarket
        ? Text.of("{0}市場連動プラン", "Market plan, {0}", voltage)
        : Text.of("{0}基本プラン", "Basic plan, {0}", voltage);
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(FIELDS);
    fields.remove(MANAGEMENT);
    if (isMarket) {
      fields.add(MANAGEMENT.required());
    }
    if (voltage == Voltage.EHV) {
      fields.set(0, ContractSize.KW.field().required());
    }
    return fields;
  }

  @Override
  public List<PriceRow> prices(LocalDate day) {
    HaluenePrices.Table table = tables.on(day);
    List<PriceRow> rows = new ArrayList<>();
    rows.add(new PriceRow(MonthlyCharge.BASIC, table.basic(), PER_KW, clause));
    if (!isMarket) {
      rows.addAll(table.seasons().prices(clause));
    }
    for (Reserve kind : Reserve.values()) {
      rows.add(new PriceRow(kind.label(), table.reserve(kind), PER_KW, RESERVE));
    }
    return rows;
  }

  @Override
  public List<Finding> check(Values fields) {
    List<Finding> findings = new ArrayList<>(Reserve.check(fields));
    findings.addAll(Loss.check(fields));
    findings.addAll(
        voltage == Voltage.HV
            ? ContractSize.KW.checkRange(fields, 50, EXTRA_HIGH_FROM_KW)
            : ContractSize.KW.checkRange(fields, EXTRA_HIGH_FROM_KW, Long.MAX_VALUE));
    return findings;
  }

  @Override
  public int lookBackMonths() {
    return DemandHistory.MONTHS;
  }

  @Override
  public List<RateType> rates() {
    return isMarket
        ? List.of(MarketEnergy.WHEELING, MarketEnergy.SPOT_FEE)
        : List.of(Fuel.ADJUSTMENT);
  }
}
