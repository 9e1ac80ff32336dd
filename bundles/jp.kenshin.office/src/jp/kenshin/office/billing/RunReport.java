package jp.kenshin.office.billing;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Hold;

/**
 * What a billing run did.
 *
 * @param someHolds the first few; the command {@code held} lists them all
 * @param someFlagged the first few
 */
public record RunReport(
    YearMonth month,
    long issued,
    Yen total,
    long billedBefore,
    long waiting,
    long held,
    long flagged,
    List<Hold> someHolds,
    List<ExplainedInvoice> someFlagged)
    implements Labelled {
  private static final int KEPT = 50;

  static RunReport empty(YearMonth month) {
    return new RunReport(month, 0, Yen.ZERO, 0, 0, 0, 0, List.of(), List.of());
  }

  RunReport plus(ChunkResult chunk) {
    List<ExplainedInvoice> odd =
        chunk.invoices().stream().filter(one -> one.invoice().isFlagged()).toList();
    return new RunReport(
        month,
        issued + chunk.invoices().size(),
        chunk.invoices().stream().map(one -> one.invoice().total()).reduce(total, Yen::plus),
        billedBefore + chunk.billedBefore(),
        waiting + chunk.waiting(),
        held + chunk.holds().size(),
        flagged + odd.size(),
        first(someHolds, chunk.holds(), Hold::contractId),
        first(someFlagged, odd, one -> one.invoice().contractId()));
  }

  @Override
  public Text label() {
    return Text.of(
        "{0} 月分: 請求 {1} 件（{2} 円）、請求済み {3} 件、検針待ち {4} 件、保留 {5} 件、要確認 {6} 件",
        "{0}: {1} invoices for {2} yen; {3} billed before, {4} waiting for a reading, {5} held, {6} flagged",
        month,
        Figures.grouped(issued),
        total,
        Figures.grouped(billedBefore),
        Figures.grouped(waiting),
        Figures.grouped(held),
        Figures.grouped(flagged));
  }

  private static <T> List<T> first(List<T> known, List<T> more, Function<T, String> contract) {
    return Stream.concat(known.stream(), more.stream())
        .sorted(Comparator.comparing(contract))
        .limit(KEPT)
        .toList();
  }
}
