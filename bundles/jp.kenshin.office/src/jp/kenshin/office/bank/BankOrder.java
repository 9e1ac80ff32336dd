package jp.kenshin.office.bank;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bankaccount.BankAccount;

/** The heading of a file that asks a bank to debit or to pay many accounts on one day. */
public record BankOrder(Kind kind, String consignorCode, BankAccount consignor, LocalDate day) {
  /** Which way the money goes. */
  public enum Kind implements Coded {
    DEBIT(Text.of("口座振替", "direct debit")),
    REFUND(Text.of("返金振込", "refund"));

    private final Text label;

    Kind(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** Whether the bank has seen the account before (新規コード). */
  public enum Mandate {
    KNOWN,
    FIRST,
    CHANGED
  }

  /**
   * One account's line.
   *
   * @param customerNumber 20 digits, which come back in the bank's results
   */
  public record Line(BankAccount account, Yen amount, Mandate mandate, String customerNumber) {
    /** The most that a line's ten digits can hold. */
    public static final Yen MOST = Yen.of(9_999_999_999L);
  }
}
