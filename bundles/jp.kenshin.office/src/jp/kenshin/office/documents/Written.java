package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.Sale;

/** Dates and money as a letter writes them. */
public final class Written {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);

  private Written() {}

  public static Text yen(Yen amount) {
    return Text.of(amount + " 円", amount + " yen");
  }

  public static Text date(LocalDate day) {
    return Text.of(
        day.getYear() + "年" + day.getMonthValue() + "月" + day.getDayOfMonth() + "日",
        DAY.format(day));
  }

  /** A bill month (〇月分). */
  public static Text billMonth(YearMonth month) {
    return Text.of(month.getYear() + "年" + month.getMonthValue() + "月分", MONTH.format(month));
  }

  /** What a ledger entry is for, with a bill's month spelt out. */
  public static Text entry(Entry entry) {
    Sale sale = entry.sale();
    if (sale == null || entry.effect() != Effect.BILL) {
      return entry.label();
    }
    Text bill = Text.of("{1} {0}", "{0}, {1}", entry.memo(), billMonth(sale.billMonth()));
    return entry.isReversal() ? Text.of("{0}（取消）", "{0} (cancelled)", bill) : bill;
  }

  public static Text period(Days days) {
    return Text.of("{0}～{1}", "{0} to {1}", date(days.first()), date(days.last()));
  }
}
