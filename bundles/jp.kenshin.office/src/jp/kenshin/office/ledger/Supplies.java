package jp.kenshin.office.ledger;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;

/**
 * What an invoice is the qualified invoice (適格請求書) for beside its electricity. The law lets it cut
 * the tax only once for each rate, on all of these together.
 *
 * @param fresh the charges, credits and interest that no invoice has shown before
 * @param restated those of the invoices that this one cancels, which would otherwise be on none
 */
public record Supplies(Entry invoice, List<Entry> fresh, List<Entry> restated) {
  /**
   * A correction by adjustment has none: they wait, as its difference does, for the next invoice.
   */
  public static Supplies of(Account account, Entry invoice) {
    if (!invoice.isInvoice()) {
      return new Supplies(invoice, List.of(), List.of());
    }
    List<Entry> restated =
        account.entries().subList(0, invoice.seq() - 1).stream()
            .filter(old -> old.isInvoice() && old.firstOfPeriod() == invoice.firstOfPeriod())
            .flatMap(old -> shownFirstBy(account, old).stream())
            .toList();
    return new Supplies(invoice, shownFirstBy(account, invoice), restated);
  }

  public List<Entry> all() {
    return Stream.concat(restated.stream(), fresh.stream()).toList();
  }

  /** Leaves out what has an invoice of its own, and what only moves money. */
  static boolean includes(Entry entry) {
    return switch (entry.effect()) {
      case CHARGE, CREDIT -> entry.kind().counter() != LedgerAccount.OPENING;
      case PLAIN_DEBT -> entry.isTaxed() || entry.kind().equals(EntryKind.LATE_INTEREST);
      default -> false;
    };
  }

  /** What brings the tax that was cut entry by entry to the tax that the invoice states. */
  List<Posting> roundings(Account account) {
    SortedMap<BigDecimal, List<Entry>> byRate = new TreeMap<>();
    Stream.of(List.of(invoice), all(), account.roundingsOf(invoice))
        .flatMap(List::stream)
        .filter(Entry::isTaxed)
        .forEach(
            entry ->
                byRate
                    .computeIfAbsent(entry.taxRate().points(), rate -> new ArrayList<>())
                    .add(entry));
    List<Posting> postings = new ArrayList<>();
    byRate.forEach(
        (points, entries) -> {
          Percent rate = new Percent(points);
          Yen total = entries.stream().map(Entry::amount).reduce(Yen.ZERO, Yen::plus);
          Yen booked = entries.stream().map(Entry::tax).reduce(Yen.ZERO, Yen::plus);
          Yen odd = Tax.includedIn(total, rate).minus(booked);
          if (!odd.isZero()) {
            postings.add(
                Posting.rounding(odd, rate, memo(total, rate, booked))
                    .concerning(invoice.seq())
                    .reference(invoice.reference()));
          }
        });
    return postings;
  }

  private static List<Entry> shownFirstBy(Account account, Entry invoice) {
    return Stretch.of(account, invoice).since().stream()
        .filter(entry -> includes(entry) && !entry.amount().isZero())
        .toList();
  }

  private static Memo memo(Yen total, Percent rate, Yen booked) {
    return Memo.of(
        Text.of("消費税の端数調整", "Tax rounding"),
        Text.of(
            "請求書の税額 {0}、計上済み {1}",
            "the invoice's tax is {0}; booked so far, {1}",
            Tax.inside(total, rate).explain(Rounding.CUT_TO_YEN),
            booked));
  }
}
