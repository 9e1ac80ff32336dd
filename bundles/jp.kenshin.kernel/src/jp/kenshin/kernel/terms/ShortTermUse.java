package jp.kenshin.kernel.terms;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/**
 * The share of past bills that fell on capacity which is given up within a year of being taken.
 * Each bill is shared by days × size.
 */
public final class ShortTermUse {
  private record Share(BigDecimal part, BigDecimal whole) {}

  private final Map<Share, List<PastBill>> bills = new LinkedHashMap<>();
  private final Map<LocalDate, BigDecimal> partByDay = new HashMap<>();

  /**
   * Looks at the year before a reduction or an end.
   *
   * @param kept the size that stays from that day on, or is exempt; zero when all is given up
   * @param sizeOf the size that a contract's fields give
   */
  public ShortTermUse(
      ContractHistory history,
      LocalDate day,
      BigDecimal kept,
      Function<Values, BigDecimal> sizeOf) {
    // Going backwards, the smallest size so far is what has lasted from each day until now.
    Map<LocalDate, BigDecimal> lasting = new HashMap<>();
    BigDecimal smallest = sizeOf.apply(history.before(day).fields());
    LocalDate yearAgo = day.minusYears(1);
    for (LocalDate at = day.minusDays(1); !at.isBefore(yearAgo); at = at.minusDays(1)) {
      boolean running = !at.isBefore(history.start());
      smallest = running ? smallest.min(sizeOf.apply(history.on(at).fields())) : BigDecimal.ZERO;
      lasting.put(at, smallest);
    }
    BigDecimal floor = smallest.max(kept);
    lasting.forEach((at, size) -> partByDay.put(at, size.subtract(floor)));
    partByDay.values().removeIf(part -> part.signum() <= 0);
    for (PastBill bill : history.bills()) {
      BigDecimal part = BigDecimal.ZERO;
      BigDecimal whole = BigDecimal.ZERO;
      for (LocalDate at : bill.days().each()) {
        part = part.add(partByDay.getOrDefault(at, BigDecimal.ZERO));
        whole = whole.add(sizeOf.apply(history.on(at).fields()));
      }
      if (part.signum() > 0) {
        bills.computeIfAbsent(share(part, whole, bill), key -> new ArrayList<>()).add(bill);
      }
    }
  }

  /** Whether any capacity is given up that was kept for less than a year. */
  public boolean exists() {
    return !partByDay.isEmpty();
  }

  /** The short-term share of a figure that every bill has, over all of them. */
  public Formula shareOf(Function<PastBill, BigDecimal> figure) {
    List<Formula> terms = new ArrayList<>();
    bills.forEach(
        (share, alike) -> {
          Formula sum =
              Formula.of(alike.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add));
          terms.add(
              share.part().compareTo(share.whole()) == 0
                  ? sum
                  : sum.times(Formula.of(share.part())).over(Formula.of(share.whole())));
        });
    return terms.stream().reduce(Formula::plus).orElse(Formula.of(0));
  }

  /** The share of the basic and energy charges. */
  public Formula basicAndEnergy() {
    return shareOf(bill -> bill.sum(LineKind.BASIC, LineKind.ENERGY).decimal());
  }

  /** A surcharge for this use, with a note if some of its days were billed by another system. */
  public Ruling surcharge(Formula formula, Clause clause) {
    Text label = Text.of("1年未満の契約電力等の精算金", "Short-term surcharge");
    Ruling ruling =
        Ruling.of(
            ChargeKind.SHORT_TERM_SURCHARGE,
            new WorkedCharge(label, formula, TaxTreatment.INCLUDED, clause));
    List<Days> billed = bills.values().stream().flatMap(List::stream).map(PastBill::days).toList();
    long unbilled =
        partByDay.keySet().stream()
            .filter(at -> billed.stream().noneMatch(d -> d.contains(at)))
            .count();
    return unbilled == 0
        ? ruling
        : ruling.and(
            Ruling.note(
                clause,
                Text.of(
                    "対象期間のうち {0} 日分は請求書がなく、精算金に含まれていません",
                    "{0} of the days concerned have no invoice here, and are not in the surcharge",
                    unbilled)));
  }

  /** In sizes where both were the same on every day, so that the arithmetic reads plainly. */
  private static Share share(BigDecimal part, BigDecimal whole, PastBill bill) {
    BigDecimal days = BigDecimal.valueOf(bill.days().count());
    BigDecimal[] parts = part.divideAndRemainder(days);
    BigDecimal[] wholes = whole.divideAndRemainder(days);
    if (part.compareTo(whole) == 0) {
      return new Share(BigDecimal.ONE, BigDecimal.ONE);
    }
    return parts[1].signum() == 0 && wholes[1].signum() == 0
        ? new Share(parts[0], wholes[0])
        : new Share(part, whole);
  }
}
