package jp.kenshin.store.internal.reference;

import java.util.Optional;
import jp.kenshin.office.core.Settings;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Named settings. */
record SettingTable(Sql sql) implements Settings {
  @Override
  public Optional<String> find(String name) {
    return sql.first("SELECT content FROM setting WHERE name = ?", Row::text, name);
  }

  @Override
  public void put(String name, String value) {
    sql.update("DELETE FROM setting WHERE name = ?", name);
    if (!value.isEmpty()) {
      sql.update("INSERT INTO setting (name, content) VALUES (?, ?)", name, value);
    }
  }
}
