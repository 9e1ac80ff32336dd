package jp.kenshin.kernel.rating;

import java.util.List;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A rated period. Every line includes tax at the one rate.
 *
 * @param notes what the customer should be told
 * @param flags what a clerk should review
 */
public record Bill(
    Kwh kwh,
    List<Line> lines,
    Percent taxRate,
    @Nullable Demand demand,
    List<Text> notes,
    List<Text> flags) {

  /** The sum of the lines, cut to the yen. */
  public Yen total() {
    Amount sum = Amount.ZERO;
    for (Line line : lines) {
      sum = sum.plus(line.amount());
    }
    return sum.cutToYen();
  }

  public Yen tax() {
    return Tax.includedIn(total(), taxRate);
  }
}
