package jp.kenshin.office.contracts;

import java.util.List;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.office.intake.CommonFields;

/** The contract fields that the office itself knows. Tariff sets declare the others. */
public final class ContractFields {
  public static final Field ID = CommonFields.CONTRACT;
  public static final Field CUSTOMER_ID =
      Field.of("customer_id", "顧客番号", "Customer no.", FieldType.CODE)
          .alsoCalled("お客さま番号", "お客様番号", "顧客ID");
  public static final Field NAME =
      Field.of("customer_name", "契約者名", "Customer name", FieldType.TEXT)
          .alsoCalled("氏名", "お客さま名", "お客様名", "顧客名", "需要家名", "名義", "契約名義", "customer", "name")
          .required();
  public static final Field KANA =
      Field.of("customer_kana", "フリガナ", "Name in kana", FieldType.TEXT)
          .alsoCalled("カナ", "契約者名カナ", "氏名カナ", "ふりがな");
  public static final Field POSTAL_CODE =
      Field.of("postal_code", "郵便番号", "Postal code", FieldType.CODE);
  public static final Field ADDRESS = Field.of("address", "住所", "Address", FieldType.TEXT);
  public static final Field EMAIL =
      Field.of("email", "メールアドレス", "E-mail", FieldType.CODE).alsoCalled("メール");
  public static final Field SUPPLY_POINT = CommonFields.SUPPLY_POINT;
  public static final Field PLAN =
      Field.of("plan", "プラン", "Plan", FieldType.PLAN)
          .alsoCalled("料金プラン", "契約種別", "料金メニュー")
          .required();
  public static final Field START =
      Field.of("start", "供給開始日", "Start", FieldType.DATE)
          .alsoCalled("開始日", "契約開始日", "需給開始日")
          .required();
  public static final Field END =
      Field.of("end", "供給終了日", "End", FieldType.DATE).alsoCalled("終了日", "契約終了日", "解約日", "廃止日");
  public static final Field READING_DAY =
      Field.of("reading_day", "検針日", "Reading day", FieldType.INTEGER)
          .alsoCalled("基本検針日", "計量日")
          .between("1", "31")
          .required();
  public static final Field PAYMENT =
      Field.choice(
              "payment",
              "支払方法",
              "Payment",
              List.of(
                  Choice.of(PaymentMethod.TRANSFER, "銀行振込", "振り込み", "振込み", "払込"),
                  Choice.of(PaymentMethod.DEBIT, "振替", "口振", "口座引落", "引落", "引き落とし"),
                  Choice.of(PaymentMethod.CARD, "カード", "クレジット", "クレカ", "カード払い")))
          .alsoCalled("支払い方法", "お支払方法", "支払区分")
          .required();
  public static final Field BANK_CODE =
      Field.digits("bank_code", "銀行コード", "Bank code", 4).alsoCalled("金融機関コード", "銀行番号");
  public static final Field BRANCH_CODE =
      Field.digits("branch_code", "支店コード", "Branch code", 3).alsoCalled("支店番号", "店番");
  public static final Field ACCOUNT_TYPE =
      Field.choice(
              "account_type",
              "預金種目",
              "Account type",
              List.of(
                  Choice.of("1", "普通", "ordinary", "普通預金", "futsu"),
                  Choice.of("2", "当座", "current", "当座預金", "checking", "toza"),
                  Choice.of("3", "納税準備", "tax reserve"),
                  Choice.of("4", "貯蓄", "savings"),
                  Choice.of("9", "その他", "other")))
          .alsoCalled("口座種別", "預金種別", "口座種目");
  public static final Field ACCOUNT_NUMBER =
      Field.digits("account_number", "口座番号", "Account number", 7);
  public static final Field ACCOUNT_NAME =
      Field.of("account_name", "口座名義", "Account name", FieldType.TEXT)
          .alsoCalled("口座名義人", "口座名義カナ");
  public static final Field PAYER_CODE =
      Field.digits("payer_code", "振込依頼人コード", "Payer code", 10).alsoCalled("依頼人コード");
  public static final Field EFFECTIVE =
      Field.of("effective", "変更日", "Effective", FieldType.DATE).alsoCalled("適用日", "変更適用日");

  /** Those that hold for a contract's whole life. */
  public static final List<Field> FIXED = List.of(ID, CUSTOMER_ID, SUPPLY_POINT, START, END);

  /** Those that may change from a date. */
  public static final List<Field> DATED =
      List.of(
          NAME,
          KANA,
          POSTAL_CODE,
          ADDRESS,
          EMAIL,
          PLAN,
          READING_DAY,
          PAYMENT,
          BANK_CODE,
          BRANCH_CODE,
          ACCOUNT_TYPE,
          ACCOUNT_NUMBER,
          ACCOUNT_NAME,
          PAYER_CODE);

  private ContractFields() {}
}
