package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** How long ahead something must be announced. */
public record Notice(Period period, Clause clause) implements Labelled {
  private static final List<String> NUMBERS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

  public static Notice days(int days, String clause) {
    return new Notice(Period.ofDays(days), Clause.of(clause));
  }

  public static Notice months(int months, String clause) {
    return new Notice(Period.ofMonths(months), Clause.of(clause));
  }

  /** The first day for which notice given on this day is in time. */
  public LocalDate earliestAfter(LocalDate given) {
    return given.plus(period);
  }

  /** The last day on which notice for this day can be given. */
  public LocalDate latestBefore(LocalDate day) {
    return day.minus(period);
  }

  public boolean isMet(LocalDate given, LocalDate day) {
    return !day.isBefore(earliestAfter(given));
  }

  /** Refuses a day that is too soon, naming the earliest. */
  public void require(LocalDate given, LocalDate day) {
    if (!isMet(given, day)) {
      throw Refusal.under(clause, tooShort(given));
    }
  }

  /** The same, for a notice that both sides may agree to shorten. */
  public void requireUnlessAgreed(LocalDate given, LocalDate day, boolean agreed) {
    if (!agreed && !isMet(given, day)) {
      throw Refusal.under(
          clause,
          Text.of(
              "{0}（双方の合意がある場合は agreed を指定してください）",
              "{0}, unless both sides have agreed otherwise (agreed)", tooShort(given)));
    }
  }

  private Text tooShort(LocalDate given) {
    return Text.of(
        "{0}が必要です。最も早い日は {1} です", "{0}; the earliest day is {1}", this, earliestAfter(given));
  }

  @Override
  public Text label() {
    boolean months = period.getMonths() > 0;
    int count = months ? period.getMonths() : period.getDays();
    String number = count < NUMBERS.size() ? NUMBERS.get(count) : Integer.toString(count);
    String unit = (months ? " month" : " day") + (count == 1 ? "'s" : "s'");
    return Text.of(count + (months ? " か月前" : " 日前") + "までの通知", number + unit + " notice");
  }
}
