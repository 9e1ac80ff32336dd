package jp.kenshin.office.comparison;

import java.util.Comparator;
import java.util.List;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.PlanId;

/**
 * What a site's past usage would have cost on one plan.
 *
 * @param bills one for each period, oldest first; empty unless all could be rated
 * @param remark what was assumed, or why there is no total
 */
public record Quote(PlanId plan, Text name, Standing standing, List<Bill> bills, Text remark) {
  /** Where a plan stands for the site, in the order of the listing. */
  public enum Standing implements Coded {
    CURRENT("現在のプラン", "current"),
    RATED("試算", "rated"),
    UNRATED("試算不可", "cannot be rated"),
    INELIGIBLE("対象外", "not eligible");

    private final Text label;

    Standing(String ja, String en) {
      label = Text.of(ja, en);
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** Those with a total, cheapest first; then the rest. */
  static final Comparator<Quote> CHEAPEST_FIRST =
      Comparator.comparing((Quote quote) -> !quote.isRated())
          .thenComparing(Quote::total)
          .thenComparing(Quote::standing)
          .thenComparing(quote -> quote.plan().toString());

  public boolean isRated() {
    return !bills.isEmpty();
  }

  /** For grid supply alone, so that a plan that also bills on-site solar compares like for like. */
  public Yen total() {
    return bills.stream().map(Quote::forGridSupply).reduce(Yen.ZERO, Yen::plus);
  }

  /** What the bills hold beside {@link #total}. */
  public Yen onSite() {
    return bills.stream().map(Bill::total).reduce(Yen.ZERO, Yen::plus).minus(total());
  }

  public Kwh kwh() {
    return bills.stream().map(Bill::kwh).reduce(Kwh.ZERO, Kwh::plus);
  }

  static Yen forGridSupply(Bill bill) {
    return bill.lines().stream()
        .filter(line -> line.kind() != LineKind.ON_SITE)
        .map(Line::amount)
        .reduce(Amount.ZERO, Amount::plus)
        .cutToYen();
  }
}
