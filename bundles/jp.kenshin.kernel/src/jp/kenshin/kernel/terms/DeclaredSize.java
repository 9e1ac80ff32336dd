package jp.kenshin.kernel.terms;

import java.math.BigDecimal;
import java.util.Optional;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Rounding;

/** A contract's size in kW or kVA, whichever of the three usual fields gives it; 10 A is 1 kVA. */
public final class DeclaredSize {
  private DeclaredSize() {}

  /** Empty where demand is measured, or the plan has no size. */
  public static Optional<BigDecimal> of(Values fields) {
    return number(fields, "kw")
        .or(() -> number(fields, "kva"))
        .map(Rounding.HALF_UP_TO_WHOLE::apply)
        .or(() -> number(fields, "ampere").map(amperes -> amperes.divide(BigDecimal.TEN)));
  }

  /** How the size moves from one set of fields to the next: −1, 0 or 1. */
  public static int direction(Values before, Values after) {
    return of(before).flatMap(old -> of(after).map(next -> next.compareTo(old))).orElse(0);
  }

  private static Optional<BigDecimal> number(Values fields, String name) {
    return Optional.ofNullable(fields.byName().get(name)).map(BigDecimal::new);
  }
}
