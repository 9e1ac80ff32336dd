package jp.kenshin.console.internal.command;

import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.office.intake.CommonFields;

/** The parameters that commands of several groups take. */
public final class SharedFields {
  public static final Field ANY_CONTRACT = CommonFields.CONTRACT.optional();
  public static final Field ANY_MONTH = CommonFields.MONTH.optional();
  public static final Field OUT =
      Field.of("out", "出力先のフォルダー", "The folder to write to", FieldType.TEXT);
  public static final Field REASON =
      Field.of("reason", "理由", "The reason", FieldType.TEXT).required();
  public static final Field NO_FEE =
      Field.of("no_fee", "約款の手数料を請求しない", "Waive the terms' fee", FieldType.YES_NO);

  private SharedFields() {}
}
