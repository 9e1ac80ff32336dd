package jp.kenshin.office.bankaccount;

import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;

/**
 * An account at a Japanese bank.
 *
 * @param holder the account's name in {@linkplain BankKana bank kana}
 */
public record BankAccount(
    String bankCode, String branchCode, AccountType type, String number, String holder) {

  public static final Field BANK =
      Field.digits("bank_code", "金融機関コード", "Bank code", 4).alsoCalled("銀行コード", "銀行番号", "金融機関番号");
  public static final Field BRANCH =
      Field.digits("branch_code", "支店コード", "Branch code", 3).alsoCalled("支店番号", "店番", "店番号");
  public static final Field TYPE =
      Field.choice(
              "account_type",
              "預金種目",
              "Account type",
              Stream.of(AccountType.values()).map(AccountType::choice).toList())
          .alsoCalled("口座種別", "預金種別", "口座種類", "種目", "科目");
  public static final Field NUMBER = Field.digits("account_number", "口座番号", "Account number", 7);
  public static final Field HOLDER =
      Field.of("account_name", "口座名義", "Account name", FieldType.TEXT)
          .alsoCalled("口座名義人", "口座名義カナ", "名義人", "預金者名");

  /** The account that the values give, or a refusal that names what is missing or unusable. */
  public static BankAccount of(Values values, Field holder) {
    return new BankAccount(
        values.text(BANK),
        values.text(BRANCH),
        AccountType.parse(values.text(TYPE)),
        values.text(NUMBER),
        kana(values, holder));
  }

  /** A name field's value in bank kana. */
  public static String kana(Values values, Field name) {
    try {
      return BankKana.of(values.text(name));
    } catch (Refusal unusable) {
      throw name.refuse(unusable.reason());
    }
  }

  /** An account's number as a letter may show it: only its last three digits. */
  public static String masked(String number) {
    return "****" + number.substring(Math.max(0, number.length() - 3));
  }

  /** The digits that tell this account from every other. */
  public String digits() {
    return bankCode + branchCode + type.digit() + number;
  }

  /** Masked, since this may reach a log. */
  @Override
  public String toString() {
    return bankCode + "-" + branchCode + " " + masked(number);
  }
}
