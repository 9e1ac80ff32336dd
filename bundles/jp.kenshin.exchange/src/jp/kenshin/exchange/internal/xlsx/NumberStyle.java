package jp.kenshin.exchange.internal.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Locale;
import jp.kenshin.exchange.cell.Times;

/** How a cell shows its number, and so what the number means. */
enum NumberStyle {
  PLAIN,
  PERCENT,
  DATE,
  TIME;

  /** A spreadsheet keeps 15 digits; what follows them is the noise of binary fractions. */
  private static final MathContext KEPT = new MathContext(15, RoundingMode.HALF_UP);

  private static final int LONGEST_NUMBER = 40;
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  /** The stored number as the text that a person would type for it. */
  String text(String stored, boolean countsFrom1904) {
    if (stored.length() > LONGEST_NUMBER) {
      return stored;
    }
    BigDecimal number;
    try {
      number = new BigDecimal(stored.strip(), KEPT).stripTrailingZeros();
    } catch (NumberFormatException | ArithmeticException notANumber) {
      return stored;
    }
    long wholeDigits = (long) number.precision() - number.scale();
    if (wholeDigits > KEPT.getPrecision() || wholeDigits < -KEPT.getPrecision()) {
      // Written out in full, a rounded supply point would pass for a real one.
      return number.round(new MathContext(6)).stripTrailingZeros().toString();
    }
    if (this == PERCENT) {
      return number.movePointRight(2).toPlainString() + "%";
    }
    if (this == PLAIN || number.signum() < 0 || number.longValue() > LAST_SERIAL) {
      return number.toPlainString();
    }
    long seconds =
        number
            .multiply(BigDecimal.valueOf(SECONDS_A_DAY))
            .setScale(0, RoundingMode.HALF_UP)
            .longValue();
    if (seconds < SECONDS_A_DAY || seconds == SECONDS_A_DAY && this == TIME) {
      return clock((int) seconds);
    }
    LocalDate dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDate day = dayZero.plusDays(seconds / SECONDS_A_DAY);
    int ofDay = (int) (seconds % SECONDS_A_DAY);
    return ofDay == 0 ? day.toString() : day + " " + clock(ofDay);
  }

  private static String clock(int seconds) {
    String minutes = Times.format(seconds / 60);
    return seconds % 60 == 0
        ? minutes
        : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
  }
}
