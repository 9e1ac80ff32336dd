package jp.kenshin.office.bankaccount;

import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractFields;

/**
 * An account at a Japanese bank.
 *
 * @param type the digit of its kind (預金種目)
 * @param holder the account's name in {@linkplain BankKana bank kana}
 */
public record BankAccount(
    String bankCode, String branchCode, String type, String number, String holder) {

  /** The fields that tell an account from every other. */
  public static final List<Field> FIELDS =
      List.of(
          ContractFields.BANK_CODE,
          ContractFields.BRANCH_CODE,
          ContractFields.ACCOUNT_TYPE,
          ContractFields.ACCOUNT_NUMBER);

  /** The account that the values give, or a refusal that names what is missing or unusable. */
  public static BankAccount of(Values values, Field holder) {
    return new BankAccount(
        values.text(ContractFields.BANK_CODE),
        values.text(ContractFields.BRANCH_CODE),
        values.text(ContractFields.ACCOUNT_TYPE),
        values.text(ContractFields.ACCOUNT_NUMBER),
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

  /** The values of {@link #FIELDS}, run together as a bank's heading gives them. */
  public static String digits(Values values) {
    return FIELDS.stream().map(field -> values.textOr(field, "")).collect(Collectors.joining());
  }

  public static Text typeName(String digit) {
    return ContractFields.ACCOUNT_TYPE.choices().stream()
        .filter(choice -> choice.code().equals(digit))
        .map(Choice::label)
        .findFirst()
        .orElse(Text.plain(digit));
  }

  /** An account's number as a letter may show it: only its last three digits. */
  public static String masked(String number) {
    return "****" + number.substring(Math.max(0, number.length() - 3));
  }

  /** Masked, since this may reach a log. */
  @Override
  public String toString() {
    return bankCode + "-" + branchCode + " " + masked(number);
  }
}
