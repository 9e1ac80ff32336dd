package jp.kenshin.office.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.PastDemand;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.contracts.EventStore;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
import jp.kenshin.office.metering.UsageBlock;
import jp.kenshin.office.metering.UsageStore;

/** The stored inputs of some periods' bills, read together. */
final class RatingInputs {

  private final Map<String, List<SupplyEvent>> events = new HashMap<>();
  private final Map<SupplyPoint, Days> spans = new LinkedHashMap<>();
  private final Map<SupplyPoint, List<UsageBlock>> usage;
  private final Map<SupplyPoint, List<Reading>> history = new HashMap<>();
  private final Map<Reading, Kw> peaks = new HashMap<>();
  private final Map<Billable, Integer> lookBack = new IdentityHashMap<>();

  /** Each period is given at least {@code leastLookBack} months of demand history. */
  RatingInputs(Transaction tx, Plans plans, List<Billable> billables, int leastLookBack) {
    tx.store(EventStore.class)
        .of(billables.stream().map(one -> one.contract().id()).distinct().toList())
        .forEach(
            known ->
                events
                    .computeIfAbsent(known.contractId(), unused -> new ArrayList<>())
                    .add(known.event()));
    for (Billable one : billables) {
      spans.merge(one.contract().supplyPoint(), daysOfUsage(plans, one), Days::span);
      int months = Math.max(leastLookBack, lookBackOf(plans, one));
      if (months > 0) {
        lookBack.put(one, months);
      }
    }
    usage = tx.store(UsageStore.class).blocks(spans);
    if (!lookBack.isEmpty()) {
      readHistory(tx);
    }
  }

  /** The most months of demand history that any of the contract's plans asks for. */
  static int lookBackOf(Plans plans, Billable billable) {
    int months = 0;
    for (ContractVersion version : billable.contract().versions()) {
      months =
          Math.max(
              months,
              plans
                  .find(version.plan(), billable.contract().area())
                  .map(Plan::lookBackMonths)
                  .orElse(0));
    }
    return months;
  }

  List<SupplyEvent> events(Contract contract) {
    return events.getOrDefault(contract.id(), List.of());
  }

  HalfHours halfHours(Billable billable) {
    SupplyPoint point = billable.contract().supplyPoint();
    return UsageBlock.overlay(
        usage.getOrDefault(point, List.of()), spans.getOrDefault(point, billable.days()));
  }

  List<PastDemand> pastDemand(Billable billable) {
    int months = lookBack.getOrDefault(billable, 0);
    List<PastDemand> past = new ArrayList<>();
    for (Reading reading : history.getOrDefault(billable.contract().supplyPoint(), List.of())) {
      boolean inReach =
          months > 0
              && !reading.billMonth().isBefore(billable.period().billMonth().minusMonths(months));
      if (inReach && reading.days().last().isBefore(billable.days().first())) {
        BigDecimal given = reading.figures().maxKw();
        Kw maximum = given == null ? peaks.get(reading) : Kw.rounded(given);
        past.add(new PastDemand(reading.billMonth(), reading.days(), maximum));
      }
    }
    return past;
  }

  private Days daysOfUsage(Plans plans, Billable billable) {
    Days days = billable.reading().days();
    for (SupplyEvent event : events(billable.contract())) {
      int months =
          plans.sets().find(billable.contract().set()).stream()
              .flatMap(set -> set.tariff().events().stream())
              .filter(type -> type.name().equals(event.type()))
              .mapToInt(EventType::lookBackMonths)
              .max()
              .orElse(0);
      Days reach = new Days(billable.reading().days().first().minusMonths(months), days.last());
      if (months > 0 && event.within(reach).isPresent()) {
        days = days.span(reach);
      }
    }
    return days;
  }

  private void readHistory(Transaction tx) {
    SortedSet<YearMonth> months = new TreeSet<>();
    lookBack.forEach(
        (one, count) ->
            months.addAll(
                List.of(one.period().billMonth().minusMonths(count), one.period().billMonth())));
    Map<SupplyPoint, LocalDate> latestFirst = new HashMap<>();
    lookBack
        .keySet()
        .forEach(
            one ->
                latestFirst.merge(
                    one.contract().supplyPoint(),
                    one.days().first(),
                    (a, b) -> a.isAfter(b) ? a : b));
    List<Reading> earlier =
        tx
            .store(ReadingStore.class)
            .of(latestFirst.keySet(), months.first(), months.last())
            .stream()
            .filter(reading -> reading.days().last().isBefore(latestFirst.get(reading.point())))
            .toList();
    history.putAll(earlier.stream().collect(Collectors.groupingBy(Reading::point)));
    peaks.putAll(
        Peaks.of(
            tx.store(UsageStore.class),
            earlier.stream().filter(reading -> reading.figures().maxKw() == null).toList()));
  }
}
