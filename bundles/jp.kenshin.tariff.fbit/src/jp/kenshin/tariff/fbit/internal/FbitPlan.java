package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.Catalog;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Findings;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.demand.DemandHistory;
import jp.kenshin.kernel.demand.Reserve;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Text;

/** High or extra-high voltage supply in one area, at the contract's own prices. */
record FbitPlan(String id, Area area, Voltage voltage) implements Plan {
  static final Catalog<FbitPlan> ALL =
      new Catalog<>(
          Stream.of(Voltage.HV, Voltage.EHV)
              .flatMap(
                  level ->
                      Stream.of(Area.values()).map(area -> new FbitPlan(level.code(), area, level)))
              .toList());

  @Override
  public Text label() {
    return Text.of("エフビットでんき {0}", "F-bit {0}", voltage);
  }

  @Override
  public List<Field> fields() {
    return FbitFields.ALL.stream()
        .map(field -> isNeeded(field) ? field.required() : field)
        .toList();
  }

  @Override
  public List<PriceRow> prices(LocalDate day) {
    return List.of();
  }

  @Override
  public List<Finding> check(Values fields) {
    List<Finding> findings = new ArrayList<>(FbitEnergy.check(fields));
    findings.addAll(Findings.allOrNone(fields, List.of(Reserve.KIND, FbitFields.RESERVE_PRICE)));
    findings.addAll(Findings.allOrNone(fields, BackupFields.PRICING));
    findings.addAll(Reserve.check(fields));
    findings.addAll(Loss.check(fields));
    if (voltage == Voltage.HV
        && ContractPower.isAgreed(fields)
        && ContractSize.KW.whole(fields) < ContractPower.AGREED_FROM_KW) {
      findings.add(
          Findings.warning(
              ContractSize.KW.field(),
              Text.of(
                  "500 kW 未満は原則として実量制です（§6）。実量制にするには kw を空にしてください",
                  "below 500 kW the contract power is as a rule measured (§6); leave kw empty for that")));
    }
    return findings;
  }

  @Override
  public int lookBackMonths() {
    return DemandHistory.MONTHS;
  }

  @Override
  public List<RateType> rates() {
    return List.of(Fuel.ADJUSTMENT);
  }

  private boolean isNeeded(Field field) {
    return field.equals(FbitFields.BASIC_PRICE)
        || field.equals(FbitFields.ENERGY_PRICE)
        || voltage == Voltage.EHV && field.equals(ContractSize.KW.field());
  }
}
