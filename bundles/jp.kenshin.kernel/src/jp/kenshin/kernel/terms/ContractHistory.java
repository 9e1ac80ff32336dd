package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.Area;

/**
 * Everything about one contract that its terms may ask when it changes or ends.
 *
 * @param stretches oldest first, from the contract's start
 * @param bills the current invoices, oldest first; they may begin long after the start
 * @param suppliedSince since when the site is known to have had supply without a break, from
 *     anyone; never after the start
 * @param taxRate the rate in force on the business date
 */
public record ContractHistory(
    Agreement agreement,
    Area area,
    List<Stretch> stretches,
    List<PastBill> bills,
    List<SupplyEvent> events,
    LocalDate suppliedSince,
    Percent taxRate) {

  public LocalDate start() {
    return agreement.start();
  }

  /** The plan and fields in force on a day; before the start, the first ones. */
  public Stretch on(LocalDate day) {
    Stretch found = stretches.get(0);
    for (Stretch stretch : stretches) {
      if (!stretch.from().isAfter(day)) {
        found = stretch;
      }
    }
    return found;
  }

  /** The plan and fields in force until a change or the end on this day. */
  public Stretch before(LocalDate day) {
    return on(day.minusDays(1));
  }

  /** The latest bills, oldest first; fewer if there are not so many. */
  public List<PastBill> lastBills(int count) {
    return bills.subList(Math.max(0, bills.size() - count), bills.size());
  }

  /** The latest bill for a whole period with use: the best example of a normal month. */
  public Optional<PastBill> lastWholeBill() {
    return bills.stream()
        .filter(bill -> bill.isWhole() && !bill.kwh().isZero())
        .reduce((earlier, later) -> later);
  }

  /** The contract power that the latest bill was worked on. */
  public Optional<Kw> lastContractPower() {
    Demand demand = bills.isEmpty() ? null : bills.get(bills.size() - 1).demand();
    return demand == null ? Optional.empty() : Optional.of(demand.contractPower());
  }
}
