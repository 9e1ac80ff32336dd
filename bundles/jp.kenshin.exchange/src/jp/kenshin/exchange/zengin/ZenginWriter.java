package jp.kenshin.exchange.zengin;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicReference;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.bank.BankFormat;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.bankaccount.BankKana;
import org.osgi.service.component.annotations.Component;

/** Writes direct-debit requests (type 91) and bulk transfers (type 21), with CRLF separators. */
@Component
public final class ZenginWriter implements BankFormat {
  private static final int WIDTH = 120;
  private static final String TELEGRAPHIC = "7";

  @Override
  public void write(BankOrder order, Lines lines, OutputStream out) throws IOException {
    boolean isDebit = order.kind() == BankOrder.Kind.DEBIT;
    BankAccount own = order.consignor();
    put(
        out,
        isDebit ? "1910" : "1210",
        digits(order.consignorCode(), 10),
        text(own.holder(), 40),
        digits(order.day().getMonthValue() * 100L + order.day().getDayOfMonth(), 4),
        branch(own),
        own.type(),
        digits(own.number(), 7));
    AtomicReference<Tally> tally = new AtomicReference<>(Tally.NONE);
    try {
      lines.forEach(
          line -> {
            data(out, line, isDebit);
            tally.set(tally.get().plus(line.amount()));
          });
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    // The zeros stand where the bank will put its paid and failed totals.
    String results = isDebit ? "0".repeat(2 * (6 + 12)) : "";
    put(out, "8", digits(tally.get().count(), 6), digits(tally.get().yen(), 12), results);
    put(out, "9");
  }

  private static void data(OutputStream out, BankOrder.Line line, boolean isDebit) {
    BankAccount account = line.account();
    String mandate =
        switch (line.mandate()) {
          case KNOWN -> "0";
          case FIRST -> "1";
          case CHANGED -> "2";
        };
    try {
      put(
          out,
          "2",
          branch(account),
          isDebit ? text("", 4) : digits(0, 4),
          account.type(),
          digits(account.number(), 7),
          text(account.holder(), 30),
          digits(line.amount().value(), 10),
          mandate,
          digits(line.customerNumber(), 20),
          isDebit ? "0" : TELEGRAPHIC);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Banks go by the codes; the names beside them may be left blank. */
  private static String branch(BankAccount account) {
    return digits(account.bankCode(), 4)
        + text("", 15)
        + digits(account.branchCode(), 3)
        + text("", 15);
  }

  private static void put(OutputStream out, String... fields) throws IOException {
    out.write((text(String.join("", fields), WIDTH) + "\r\n").getBytes(ZenginRecord.CP932));
  }

  /** A name that is too long is cut, as banks expect. */
  private static String text(String kana, int width) {
    if (!kana.chars().allMatch(BankKana::isAllowed)) {
      throw new IllegalArgumentException("A field is not in bank kana");
    }
    return (kana + " ".repeat(width)).substring(0, width);
  }

  private static String digits(long number, int width) {
    return digits(Long.toString(number), width);
  }

  private static String digits(String number, int width) {
    if (number.length() > width || !number.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw Refusal.of(
          "{0} は銀行のファイルの {1} 桁の欄に入りません",
          "{0} does not fit a field of {1} digits in a bank file", number, width);
    }
    return "0".repeat(width - number.length()) + number;
  }
}
