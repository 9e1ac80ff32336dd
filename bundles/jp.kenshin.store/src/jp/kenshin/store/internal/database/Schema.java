package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Storage;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.StoreModule;

/** Makes the tables of a new database, and checks the format of an old one. */
final class Schema {
  static final int VERSION = 1;

  private final List<StoreModule> modules;

  Schema(List<StoreModule> modules) {
    this.modules = modules;
  }

  void ensure(Database database) {
    long found = database.inSession(Storage.Ending.ROLL_BACK, session -> versionOf(session.sql()));
    if (found > VERSION) {
      throw Refusal.of(
          "このデータは新しい Kenshin の形式（{0}）です。この Kenshin は形式 {1} までしか扱えません。Kenshin を更新してください",
          "This data is in the format of a newer Kenshin ({0}), and this one knows formats up to {1}; upgrade Kenshin",
          found,
          VERSION);
    }
    if (found == 0) {
      database.inSession(Storage.Ending.COMMIT, session -> create(session.sql()));
    }
  }

  private static long versionOf(Sql sql) {
    long tables =
        sql.number(
            "SELECT COUNT(*) FROM information_schema.tables WHERE LOWER(table_name) = 'schema_version' AND table_schema = CURRENT_SCHEMA");
    return tables == 0 ? 0 : sql.number("SELECT MAX(version) FROM schema_version");
  }

  /** H2 does not undo DDL, so the version is written last and a broken start is simply repeated. */
  private int create(Sql sql) {
    modules.forEach(module -> statements(module.getClass()).forEach(sql::update));
    statements(Schema.class).forEach(sql::update);
    return sql.update("INSERT INTO schema_version (version) VALUES (?)", VERSION);
  }

  private static List<String> statements(Class<?> beside) {
    try (InputStream in =
        Objects.requireNonNull(beside.getResourceAsStream("schema.sql"), beside::getName)) {
      String script = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("--.*", "");
      return Stream.of(script.split(";"))
          .map(String::strip)
          .filter(statement -> !statement.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
