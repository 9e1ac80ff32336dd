package jp.kenshin.office.bank;

import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** What a bank says of one direct debit (振替結果コード). */
public enum DebitAnswer implements Coded {
  PAID('0', "振替済", "paid"),
  NO_FUNDS('1', "資金不足", "insufficient funds"),
  NO_ACCOUNT('2', "取引なし", "no such account"),
  STOPPED_BY_PAYER('3', "預金者の都合による振替停止", "stopped by the payer"),
  NO_MANDATE('4', "振替依頼書なし", "no mandate"),
  STOPPED_BY_US('8', "委託者の都合による振替停止", "stopped by us"),
  OTHER('9', "その他", "other reason");

  private final char digit;
  private final Text label;

  DebitAnswer(char digit, String ja, String en) {
    this.digit = digit;
    this.label = Text.of(ja, en);
  }

  public static Optional<DebitAnswer> of(char digit) {
    return Stream.of(values()).filter(answer -> answer.digit == digit).findFirst();
  }

  /** Whether asking again is likely to meet the same answer. */
  boolean willRecur() {
    return this == NO_ACCOUNT || this == STOPPED_BY_PAYER || this == NO_MANDATE;
  }

  @Override
  public Text label() {
    return label;
  }
}
