package jp.kenshin.console.internal.documents;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.documents.SettingGroup;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.jdt.annotation.Nullable;

/** What this package's commands share. */
final class Calls {
  static final Field OUT = Field.of("out", "出力先のフォルダー", "Folder to write to", FieldType.TEXT);
  static final Field DOCUMENT =
      Field.of("document_no", "書類番号または請求番号", "Document or invoice number", FieldType.CODE)
          .required();
  static final Field ANY_CONTRACT = CommonFields.CONTRACT.optional();

  private static final Field CLEAR =
      Field.of(
          "clear",
          "先にすべての設定を既定値に戻す",
          "First put every setting back to its default",
          FieldType.YES_NO);

  private Calls() {}

  static @Nullable Path out(Call call) {
    return call.values().has(OUT) ? call.path(OUT) : null;
  }

  static @Nullable String contractOrNull(Call call) {
    return call.values().has(ANY_CONTRACT) ? call.contract() : null;
  }

  static @Nullable LocalDate dateOrNull(Call call, Field field) {
    return call.values().has(field) ? call.values().date(field) : null;
  }

  static OptionalInt number(Call call, Field field) {
    return call.values().has(field)
        ? OptionalInt.of((int) call.values().integer(field))
        : OptionalInt.empty();
  }

  static void show(Call call, BatchResult result) {
    call.show(result.outcome());
    call.endWith(result.held() > 0 ? Call.HELD : Call.DONE);
  }

  /** Makes a command show a group of settings or, given options, change them. */
  static Command forSettings(
      Command command,
      SettingGroup group,
      Function<Caller, Values> reader,
      BiFunction<Caller, Values, Outcome> writer) {
    group.fields().forEach(command::option);
    return command
        .flag(CLEAR)
        .listing()
        .runs(
            call -> {
              Values given = call.values().only(group.fields());
              // The only free text in a setting is a file's path, which must hold from any folder.
              for (Field field : group.fields()) {
                if (field.type() == FieldType.TEXT && given.has(field)) {
                  given = given.with(field.name(), call.path(field).toAbsolutePath().toString());
                }
              }
              boolean clears = call.values().isYes(CLEAR);
              Values known = clears ? Values.NONE : reader.apply(call.caller());
              call.show(
                  clears || !given.equals(Values.NONE)
                      ? writer.apply(call.caller(), known.with(given))
                      : group.describe(
                          Text.of("現在の設定（空欄は既定値）", "The settings (empty means the default)"),
                          known));
            });
  }
}
