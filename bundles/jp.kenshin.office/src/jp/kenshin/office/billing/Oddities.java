package jp.kenshin.office.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.Invoice;

/** What is odd about a bill that can be rated, whichever its tariff. */
final class Oddities {
  /** Use has jumped when a day takes this many times what it did, and the month this much more. */
  private static final int JUMP = 3;

  private static final int LEAST_JUMP_KWH = 100;
  private static final int LONGEST_USUAL_DAYS = 45;

  private Oddities() {}

  static List<Text> of(Rated.Billed rated, Optional<Invoice> before) {
    List<Text> flags = new ArrayList<>(0);
    Days days = rated.billable().days();
    if (days.count() > LONGEST_USUAL_DAYS) {
      flags.add(Text.of("算定期間が {0} 日あります", "The period is {0} days long", days.count()));
    }
    before.ifPresent(
        last -> {
          long kwh = rated.bill().kwh().value();
          long earlier = last.totals().kwh().value() * days.count() / last.days().count();
          if (kwh > earlier * JUMP && kwh - earlier >= LEAST_JUMP_KWH) {
            flags.add(
                Text.of(
                    "使用量が急増しています: {0}（{1} 日）。前回は {2}（{3} 日）でした",
                    "Use has jumped: {0} in {1} days, after {2} in {3} days",
                    rated.bill().kwh(),
                    days.count(),
                    last.totals().kwh(),
                    last.days().count()));
          }
          if (last.days().closing().isBefore(days.first())) {
            flags.add(
                Text.of(
                    "{0} が未請求です",
                    "The days {0} have not been billed",
                    Days.until(last.days().closing(), days.first())));
          }
        });
    return flags;
  }
}
