package jp.kenshin.office.metering;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractRevision;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.ImportLog;
import jp.kenshin.office.reference.ImportedRate;
import jp.kenshin.office.reference.ReferenceStore;

/** Traces a bill month's inputs back to their imports. */
final class Origins {
  private final Transaction tx;
  private final List<Metering.Origin> found = new ArrayList<>();

  Origins(Transaction tx) {
    this.tx = tx;
  }

  List<Metering.Origin> of(Contract contract, YearMonth month) {
    SupplyPoint point = contract.supplyPoint();
    for (Reading reading : tx.store(ReadingStore.class).of(List.of(point), month, month)) {
      Days days = reading.days();
      for (ContractRevision revision : tx.store(ContractStore.class).revisions(contract.id())) {
        add(
            Text.of("契約（版 {0}）", "contract, revision {0}", revision.revision()),
            days,
            revision.importId());
      }
      add(Text.of("検針値", "reading"), days, reading.importId());
      for (UsageBlock block :
          tx.store(UsageStore.class).blocks(Map.of(point, days)).getOrDefault(point, List.of())) {
        add(
            Text.of("30分値", "half-hours"),
            block.days().intersect(days).orElse(days),
            block.importId());
      }
      tx.plans()
          .find(contract.on(days.last()).plan(), contract.area())
          .ifPresent(plan -> addPrices(plan, month, days));
    }
    return found;
  }

  private void addPrices(Plan plan, YearMonth month, Days days) {
    ReferenceStore store = tx.store(ReferenceStore.class);
    for (ImportedRate known : store.rates()) {
      Rate rate = known.rate();
      boolean used =
          Stream.concat(RateType.STATUTORY.stream(), plan.rates().stream())
              .filter(type -> type.name().equals(rate.name()))
              .anyMatch(
                  type ->
                      type.windowMonths() == 0
                          ? rate.covers(month)
                          : rate.to().equals(type.monthFor(month)));
      if (used && rate.appliesTo(plan.area(), plan.voltage())) {
        add(Text.plain(rate.name() + " " + rate.value().toPlainString()), days, known.importId());
      }
    }
    Map<Long, Days> spot = new TreeMap<>();
    store
        .spot(plan.area(), days)
        .forEach(day -> spot.merge(day.importId(), new Days(day.day(), day.day()), Days::span));
    spot.forEach((importId, span) -> add(Text.of("市場価格", "spot prices"), span, importId));
  }

  private void add(Text figure, Days days, long importId) {
    tx.store(ImportLog.class)
        .find(importId)
        .ifPresent(source -> found.add(new Metering.Origin(figure, days, source)));
  }
}
