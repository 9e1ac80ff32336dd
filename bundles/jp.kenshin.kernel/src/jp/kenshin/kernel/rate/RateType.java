package jp.kenshin.kernel.rate;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * A rate that an operator can import.
 *
 * @param windowMonths 0 for a rate that applies to bill months; else the number of months that each
 *     figure averages
 * @param example a plausible made-up value, for the demo alone
 */
public record RateType(String name, Text label, int windowMonths, BigDecimal example)
    implements Labelled {
  public static final RateType SURCHARGE =
      monthly("surcharge", Text.of("再エネ賦課金単価", "renewable surcharge"), "3.98");
  public static final RateType SUBSIDY =
      monthly("subsidy", Text.of("政府支援単価", "government subsidy"), "0");
  public static final RateType TAX = monthly("tax", Text.of("消費税率", "consumption tax rate"), "10");

  /** The rates that the law, and no retailer, sets. */
  public static final List<RateType> STATUTORY = List.of(SURCHARGE, SUBSIDY, TAX);

  public static RateType monthly(String name, Text label, String example) {
    return new RateType(name, label, 0, new BigDecimal(example));
  }

  /** The month of the figure that a bill month uses: an average ends one window before the bill. */
  public YearMonth monthFor(YearMonth billMonth) {
    return billMonth.minusMonths(windowMonths);
  }
}
