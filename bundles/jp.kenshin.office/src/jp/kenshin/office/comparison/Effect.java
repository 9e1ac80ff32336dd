package jp.kenshin.office.comparison;

import java.math.BigDecimal;
import java.util.Comparator;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Rated;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One period rated as things are and as supposed.
 *
 * @param before null if it is held as things are
 * @param after null if it would be held
 * @param remark the reason for either
 */
public record Effect(
    String contractId,
    String customer,
    PlanId plan,
    @Nullable Yen before,
    @Nullable Yen after,
    Text remark) {
  /** Those that would newly be held, then the largest change either way. */
  static final Comparator<Effect> GREATEST_FIRST =
      Comparator.comparing((Effect effect) -> effect.after() != null)
          .thenComparingLong(effect -> -Math.abs(effect.change().value()))
          .thenComparing(Effect::contractId);

  static final Columns<Effect> COLUMNS =
      Columns.of(Effect.class)
          .contract(Effect::contractId)
          .text("customer_name", "お客さま", "Customer", Effect::customer)
          .text("plan", "プラン", "Plan", effect -> effect.plan().toString())
          .cell("before", "現在", "Now", Cell.Kind.NUMBER, effect -> Cell.yen(effect.before()))
          .cell("after", "試算", "Supposed", Cell.Kind.NUMBER, effect -> Cell.yen(effect.after()))
          .cell(
              "change",
              "増減",
              "Change",
              Cell.Kind.NUMBER,
              effect -> effect.isRatedBothWays() ? Cell.yen(effect.change()) : Cell.EMPTY)
          .decimal(
              "change_percent",
              "増減率 %",
              "Change %",
              effect -> effect.isRatedBothWays() ? percent(effect.change(), effect.before()) : null)
          .words("remark", "備考", "Remark", Effect::remark);

  static Effect of(Rated now, Rated supposed) {
    Text remark = Text.EMPTY;
    if (supposed instanceof Rated.Held held) {
      remark = Text.of("保留になります: {0}", "would be held: {0}", held.cause().reason());
    } else if (now instanceof Rated.Held held) {
      remark = Text.of("現在は保留: {0}", "held now: {0}", held.cause().reason());
    }
    ContractVersion version = now.billable().version();
    return new Effect(
        now.billable().contract().id(),
        version.customerName(),
        version.plan(),
        total(now),
        total(supposed),
        remark);
  }

  boolean isRatedBothWays() {
    return before != null && after != null;
  }

  /** Zero unless it is rated both ways. */
  Yen change() {
    Yen from = before;
    Yen to = after;
    return from == null || to == null ? Yen.ZERO : to.minus(from);
  }

  static @Nullable BigDecimal percent(Yen change, @Nullable Yen of) {
    return of == null || !of.isPositive()
        ? null
        : Formula.of(change).times(100).over(of).round(Rounding.HALF_UP_TO_SEN);
  }

  private static @Nullable Yen total(Rated rated) {
    return rated instanceof Rated.Billed billed ? billed.bill().total() : null;
  }
}
