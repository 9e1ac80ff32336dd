package jp.kenshin.office.bankaccount;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** The kinds of deposit account (預金種目), with their digits in Zengin files. */
public enum AccountType implements Coded {
  ORDINARY('1', Text.of("普通", "ordinary")),
  CURRENT('2', Text.of("当座", "current")),
  TAX_RESERVE('3', Text.of("納税準備", "tax reserve")),
  SAVINGS('4', Text.of("貯蓄", "savings")),
  OTHER('9', Text.of("その他", "other"));

  private final char digit;
  private final Text label;

  AccountType(char digit, Text label) {
    this.digit = digit;
    this.label = label;
  }

  /** From a digit or a code. */
  public static AccountType parse(String text) {
    return Stream.of(values())
        .filter(type -> text.equals(type.digit()))
        .findFirst()
        .orElseGet(() -> Coded.parse(AccountType.class, text));
  }

  public String digit() {
    return String.valueOf(digit);
  }

  @Override
  public Text label() {
    return label;
  }

  Choice choice() {
    String name = label.in(Language.JA);
    return new Choice(
        digit(), label, List.of(code(), name + "預金", name + "口座", name.substring(0, 1)));
  }
}
