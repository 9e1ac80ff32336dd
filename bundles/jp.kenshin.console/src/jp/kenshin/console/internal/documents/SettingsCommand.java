package jp.kenshin.console.internal.documents;

import java.util.function.BiFunction;
import java.util.function.Function;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.SettingGroup;
import jp.kenshin.office.listing.Outcome;

/** A command that shows a group of settings or, given options, changes them. */
final class SettingsCommand {
  private static final Field CLEAR =
      Field.of(
          "clear",
          "先にすべての設定を既定値に戻す",
          "First put every setting back to its default",
          FieldType.YES_NO);

  private SettingsCommand() {}

  static Command of(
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
