package jp.kenshin.office.invoices;

import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/**
 * A period that could not be rated.
 *
 * @param reason what to supply
 * @param since the business date of the run that held it
 */
public record Hold(
    String contractId,
    YearMonth billMonth,
    Days days,
    MissingInput.Input input,
    Text reason,
    LocalDate since) {}
