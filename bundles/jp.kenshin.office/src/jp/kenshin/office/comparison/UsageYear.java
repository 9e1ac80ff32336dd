package jp.kenshin.office.comparison;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.Metering;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billable;
import jp.kenshin.office.billing.Rater;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;

/**
 * A site's last twelve bill months of real usage, ready to be rated on any plan.
 *
 * @param warnings the periods that were left out, and why
 */
record UsageYear(List<RatingRequest> periods, List<Text> warnings) {
  static final int MONTHS = 12;

  static UsageYear of(Transaction tx, Rater rater, Contract contract, LocalDate today) {
    List<Billable> read = periodsRead(tx, contract, today);
    if (read.isEmpty()) {
      throw Refusal.of(
          "契約 {0} には {1} より前の検針値がありません。import readings で使用実績を取り込んでください",
          "The contract {0} has no reading from before {1}; supply its usage with import readings",
          contract.id(),
          today);
    }
    YearMonth oldest = read.get(read.size() - 1).period().billMonth().minusMonths(MONTHS - 1L);
    List<Billable> year =
        read.stream().filter(one -> !one.period().billMonth().isBefore(oldest)).toList();
    int lookBack =
        tx.plans().all().stream().mapToInt(offer -> offer.plan().lookBackMonths()).max().orElse(0);
    List<RatingRequest> periods = new ArrayList<>();
    List<Text> warnings = new ArrayList<>();
    for (RatingRequest request : rater.requests(year, lookBack)) {
      try {
        Metering.of(request, note -> {}, flag -> {});
        periods.add(request);
      } catch (MissingInput unknown) {
        warnings.add(
            Text.of(
                "{0} 分は除きました: {1}",
                "{0} is left out: {1}", request.period().billMonth(), unknown.reason()));
      }
    }
    if (periods.isEmpty()) {
      throw new Refusal(Text.join("\n", warnings));
    }
    if (periods.size() < MONTHS) {
      warnings.add(
          Text.of(
              "実績が {0} か月分しかないため、1 年分の金額ではありません",
              "Only {0} of twelve months have usage, so these are not a year's totals",
              periods.size()));
    }
    return new UsageYear(periods, warnings);
  }

  Days days() {
    return periods.get(0).period().days().span(periods.get(periods.size() - 1).period().days());
  }

  /** The contract's own periods, after any that the site had with its previous supplier. */
  private static List<Billable> periodsRead(Transaction tx, Contract contract, LocalDate today) {
    List<SupplyPoint> point = List.of(contract.supplyPoint());
    List<Contract> others =
        tx.store(ContractStore.class).at(point).stream()
            .filter(other -> !other.customerId().equals(contract.customerId()))
            .toList();
    List<Billable> read = new ArrayList<>();
    for (Reading reading : tx.store(ReadingStore.class).all(point)) {
      Days days = reading.days();
      if (!days.last().isBefore(today)) {
        continue;
      }
      if (!days.last().isBefore(contract.start())) {
        Billable.of(contract, reading).ifPresent(read::add);
      } else if (others.stream().allMatch(other -> Billable.of(other, reading).isEmpty())) {
        read.add(
            new Billable(
                contract,
                reading,
                new BillingPeriod(days, days, reading.billMonth(), false, false)));
      }
    }
    return read;
  }
}
