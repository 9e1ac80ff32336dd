package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;

/**
 * A file for a bank, as the office recorded it.
 *
 * @param set the tariff set whose retailer sends it
 * @param isWritten false from when it is recorded until its file is safely on disk
 */
public record Order(long number, String set, BankOrder heading, LocalDate made, boolean isWritten) {
  public boolean isDebit() {
    return heading.kind() == BankOrder.Kind.DEBIT;
  }

  public LocalDate day() {
    return heading.day();
  }

  public String fileName() {
    String day = DateTimeFormatter.BASIC_ISO_DATE.format(day());
    return heading.kind().code() + "-" + set + "-" + day + "-" + number + ".txt";
  }

  /** What the ledger's entries for it show as their reference. */
  String reference() {
    return heading.kind().code() + "-" + number;
  }
}
