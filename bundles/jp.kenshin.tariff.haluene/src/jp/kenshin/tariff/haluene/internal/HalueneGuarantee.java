package jp.kenshin.tariff.haluene.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.terms.RefundGuarantee;
import jp.kenshin.kernel.text.Clause;

/** A market plan's year costs no more than the basic plan's would have (§11の3④, §11の5④). */
final class HalueneGuarantee implements RefundGuarantee {
  private static final int TEST_BUSINESS_DAY = 6;
  private static final Map<String, String> BASIC_PLANS =
      Map.of("hv-market", "hv-basic", "ehv-market", "ehv-basic");

  @Override
  public Clause clause() {
    return Clause.of("§11の3④, §11の5④");
  }

  @Override
  public Optional<String> yardstick(String plan) {
    return Optional.ofNullable(BASIC_PLANS.get(plan));
  }

  @Override
  public YearMonth creditedUse(Days term) {
    return HalueneContracts.lastRenewalMonth(term).plusMonths(1);
  }

  /** A month's last day that the banks' holidays pushed into the next still names its own month. */
  @Override
  public LocalDate testDay(LocalDate due, JapanCalendar calendar) {
    YearMonth month = YearMonth.from(due);
    boolean pushed = due.equals(calendar.bankDay(month, 1));
    return calendar.bankDay(pushed ? month.minusMonths(1) : month, TEST_BUSINESS_DAY);
  }
}
