package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.text.Clause;

/** A promise that, over each term, one plan costs no more than another would have. */
public interface RefundGuarantee {
  Clause clause();

  /** The plan against which this one is measured; empty if it carries no guarantee. */
  Optional<String> yardstick(String plan);

  /** The month of use whose bill gets the refund for a term. */
  YearMonth creditedUse(Days term);

  /** The day on which nothing due may be unpaid, given the due date of the credited bill. */
  LocalDate testDay(LocalDate due, JapanCalendar calendar);
}
