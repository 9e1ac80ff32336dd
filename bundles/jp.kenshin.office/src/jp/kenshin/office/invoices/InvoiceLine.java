package jp.kenshin.office.invoices;

import java.math.BigDecimal;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Text;

/**
 * A line as it was issued.
 *
 * @param arithmetic the left side of the sum, such as {@code 105 kWh × 22.41}
 * @param rounding how its result became the amount; empty where it was exact
 */
public record InvoiceLine(
    LineKind kind,
    Text label,
    BigDecimal quantity,
    String unit,
    Price price,
    String arithmetic,
    Text rounding,
    Amount amount,
    Text clause,
    Text note) {

  public static InvoiceLine of(Line line) {
    return new InvoiceLine(
        line.kind(),
        line.label(),
        line.quantity().decimal(),
        line.quantity().unit(),
        line.price(),
        line.formula().toString(),
        line.formula().isExactAt(line.rounding()) ? Text.EMPTY : line.rounding().label(),
        line.amount(),
        line.clause().label(),
        line.note());
  }

  /** The whole sum, to follow with a calculator. */
  public Text working() {
    if (arithmetic.equals(amount.toString())) {
      return Text.plain(arithmetic);
    }
    return rounding.isEmpty()
        ? Text.plain(arithmetic + " = " + amount)
        : Text.of("{0} = {1}（{2}）", "{0} = {1} ({2})", arithmetic, amount, rounding);
  }
}
