package jp.kenshin.office.retailers;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.contracts.ContractFields;

/** A retailer's details, as {@code import retailers} took them. */
public record Retailer(Values values) {
  public static final Field SET =
      Field.of("tariff_set", "料金セット", "Tariff set", FieldType.CODE)
          .alsoCalled("約款", "set")
          .required();
  public static final Field NAME =
      Field.of("name", "事業者名", "Name", FieldType.TEXT)
          .alsoCalled("名称", "会社名", "社名", "小売電気事業者名")
          .required();
  public static final Field ADDRESS =
      Field.of("address", "住所", "Address", FieldType.TEXT).alsoCalled("所在地");
  public static final Field REGISTRATION =
      Field.of("registration_number", "登録番号", "Registration number", FieldType.CODE)
          .alsoCalled("適格請求書発行事業者登録番号", "インボイス登録番号", "インボイス番号");
  public static final Field CONSIGNOR_CODE =
      Field.digits("consignor_code", "委託者コード", "Consignor code", 10).alsoCalled("委託者番号");
  public static final Field CONSIGNOR_NAME =
      Field.of("consignor_name", "委託者名", "Consignor name", FieldType.TEXT).alsoCalled("委託者名カナ");
  public static final Field POSTAL_CODE =
      Field.of("postal_code", "郵便番号", "Postal code", FieldType.CODE);
  public static final Field PHONE =
      Field.of("phone", "電話番号", "Telephone", FieldType.CODE).alsoCalled("電話", "tel");
  public static final Field EMAIL =
      Field.of("email", "メールアドレス", "E-mail", FieldType.CODE).alsoCalled("メール");
  public static final Field BANK_NAME =
      Field.of("bank_name", "金融機関名", "Bank name", FieldType.TEXT).alsoCalled("銀行名");
  public static final Field BRANCH_NAME =
      Field.of("branch_name", "支店名", "Branch name", FieldType.TEXT);

  public static final List<Field> FIELDS =
      List.of(
          SET,
          NAME,
          ADDRESS,
          REGISTRATION,
          CONSIGNOR_CODE,
          CONSIGNOR_NAME,
          ContractFields.BANK_CODE,
          ContractFields.BRANCH_CODE,
          ContractFields.ACCOUNT_TYPE,
          ContractFields.ACCOUNT_NUMBER,
          POSTAL_CODE,
          PHONE,
          EMAIL,
          BANK_NAME,
          BRANCH_NAME);

  public String set() {
    return values.text(SET);
  }

  public String name() {
    return values.text(NAME);
  }

  /** The field's value, or empty if it was not given. */
  public String detail(Field field) {
    return values.textOr(field, "");
  }

  /** The field's value, or a refusal that says how to supply it. */
  public String required(Field field) {
    return values
        .find(field)
        .orElseThrow(
            () ->
                Refusal.of(
                    "{0} の事業者情報に{1}（{2}）がありません。import retailers で取り込んでください",
                    "The retailer of {0} has no {2}; supply it with import retailers",
                    set(),
                    field,
                    field.name()));
  }

  /** The account that collects and refunds, under the consignor's name. */
  public BankAccount account() {
    BankAccount.FIELDS.forEach(this::required);
    required(CONSIGNOR_NAME);
    return BankAccount.of(values, CONSIGNOR_NAME);
  }
}
