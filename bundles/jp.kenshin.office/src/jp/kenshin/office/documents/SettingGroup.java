package jp.kenshin.office.documents;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;

/**
 * Settings that are shown and changed together.
 *
 * @param prefix with a dot and a field's name, the name of its setting
 */
public record SettingGroup(String prefix, List<Field> fields) {
  public Values read(Transaction tx) {
    Values values = Values.NONE;
    for (Field field : fields) {
      values = values.with(field.name(), tx.settings().find(name(field)).orElse(""));
    }
    return values;
  }

  /** The action of replacing them, which only an administrator may take. */
  public Action change() {
    return Action.of("settings", prefix).needing(Role.ADMINISTRATOR);
  }

  /** Replaces them all: a field without a value goes back to its default. */
  public Outcome write(Transaction tx, Values values) {
    fields.forEach(field -> field.check(values));
    fields.forEach(field -> tx.settings().put(name(field), values.textOr(field, "")));
    return describe(Text.of("設定を保存しました", "The settings are saved"), values);
  }

  public Outcome describe(Text summary, Values values) {
    Outcome outcome = Outcome.of(summary);
    for (Field field : fields) {
      outcome = outcome.with(name(field), field.label(), Cell.text(values.textOr(field, "")));
    }
    return outcome;
  }

  private String name(Field field) {
    return prefix + "." + field.name();
  }
}
