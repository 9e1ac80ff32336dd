package jp.kenshin.office.invoices;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.kernel.text.Refusal;

/**
 * An invoice's identity, such as {@code C0001-20250401-1}. It needs no counter, so that a period
 * cannot be billed twice, whoever tries.
 *
 * @param first the first billed day
 * @param revision 1, and one more for each correction
 */
public record InvoiceNumber(String contractId, LocalDate first, int revision) {
  private static final Pattern FORM = Pattern.compile("(.+)-(\\d{8})-(\\d{1,6})");

  public static Optional<InvoiceNumber> tryParse(String text) {
    Matcher parts = FORM.matcher(text);
    try {
      return parts.matches()
          ? Optional.of(
              new InvoiceNumber(
                  parts.group(1),
                  LocalDate.parse(parts.group(2), DateTimeFormatter.BASIC_ISO_DATE),
                  Integer.parseInt(parts.group(3))))
          : Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  public static InvoiceNumber parse(String text) {
    return tryParse(text)
        .orElseThrow(
            () ->
                Refusal.of(
                    "「{0}」は請求番号ではありません（一覧は invoices）",
                    "\"{0}\" is no invoice number; the command invoices lists them", text));
  }

  @Override
  public String toString() {
    return contractId
        + "-"
        + (first.getYear() * 10_000 + first.getMonthValue() * 100 + first.getDayOfMonth())
        + "-"
        + revision;
  }
}
