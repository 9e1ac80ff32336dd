package jp.kenshin.office.bank;

import java.util.List;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import org.osgi.service.component.annotations.Component;

/** Takes in a card company's settlements, or any collection agent's, as a table. */
@Component
public final class CardIntake implements Intake {
  static final Field DATE =
      Field.of("date", "決済日", "Date", FieldType.DATE)
          .alsoCalled("売上日", "入金日", "収納日", "日付")
          .required();
  static final Field AMOUNT =
      Field.of("amount", "金額", "Amount", FieldType.INTEGER)
          .alsoCalled("決済金額", "売上金額", "収納金額")
          .between("-9999999999", "9999999999")
          .required();
  static final Field REFERENCE =
      Field.of("reference", "取引番号", "Reference", FieldType.CODE).alsoCalled("取引ID", "伝票番号", "決済番号");
  static final Field RESULT =
      Field.choice(
              "result",
              "結果",
              "Result",
              List.of(
                  Choice.of("paid", "決済済", "paid", "成功", "正常", "承認", "売上", "ok"),
                  Choice.of("declined", "決済不能", "declined", "失敗", "否認", "エラー", "ng")))
          .alsoCalled("決済結果");

  @Override
  public String kind() {
    return "cards";
  }

  @Override
  public Text label() {
    return Text.of("カード決済", "Card settlements");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(CommonFields.CONTRACT, DATE, AMOUNT, REFERENCE, RESULT);
  }

  @Override
  public RowSink begin(Batch batch) {
    return new CardPayments(batch);
  }
}
