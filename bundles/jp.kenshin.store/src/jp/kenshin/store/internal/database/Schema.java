package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.StoreModule;

/** The formats that this release knows, and the scripts that make them. */
final class Schema {
  private static final Pattern TABLE =
      Pattern.compile("(?:CREATE TABLE(?: IF NOT EXISTS)?|RENAME TO) (\\w+)");
  private static final String VERSIONS = "schema_version";

  private final List<Class<?>> owners = new ArrayList<>();
  private final List<Migration> steps;

  Schema(List<StoreModule> modules, List<Migration> steps) {
    modules.forEach(module -> owners.add(module.getClass()));
    owners.add(Schema.class);
    this.steps = steps;
  }

  int latest() {
    return 1 + steps.size();
  }

  /** 0 for a database that has not been made yet. */
  static int formatOf(Sql sql) {
    return existing(sql).contains(VERSIONS)
        ? (int) sql.number("SELECT MAX(version) FROM schema_version")
        : 0;
  }

  void refuseNewer(long format) {
    if (format > latest()) {
      throw Refusal.of(
          "このデータは新しい Kenshin の形式（{0}）です。この Kenshin は形式 {1} までしか扱えないため、何も変更していません。Kenshin を更新してください",
          "This data is in the format of a newer Kenshin ({0}), and this one knows formats up to {1}. Nothing was changed; upgrade Kenshin",
          format,
          latest());
    }
  }

  /**
   * H2 does not undo DDL, so the formats are written last and a broken start is simply repeated.
   */
  void create(Sql sql, int format) {
    for (Class<?> owner : owners) {
      run(sql, script(owner, "schema.sql"));
      String extras = sql.dialect() == Dialect.POSTGRESQL ? script(owner, "postgresql.sql") : "";
      if (!extras.isEmpty()) {
        sql.update(extras);
      }
    }
    steps.subList(0, format - 1).forEach(step -> run(sql, step.script()));
    IntStream.rangeClosed(1, format).forEach(reached -> note(sql, reached));
  }

  void migrate(Sql sql, int from, int to) {
    for (Migration step : steps.subList(from - 1, to - 1)) {
      run(sql, step.script());
      note(sql, step.format());
    }
  }

  /** The tables that hold records. Somebody else's in the same schema are not among them. */
  List<String> tables(Sql sql) {
    Set<String> existing = existing(sql);
    return Stream.concat(
            owners.stream().map(owner -> script(owner, "schema.sql")),
            steps.stream().map(Migration::script))
        .flatMap(script -> TABLE.matcher(script).results())
        .map(match -> match.group(1))
        .filter(table -> existing.contains(table) && !table.equals(VERSIONS))
        .distinct()
        .sorted()
        .toList();
  }

  /** The same with the table of formats, as a list for SQL. */
  String everyTable(Sql sql) {
    return String.join(", ", tables(sql)) + ", " + VERSIONS;
  }

  private static void note(Sql sql, int format) {
    sql.update("INSERT INTO schema_version (version) VALUES (?)", format);
  }

  private static Set<String> existing(Sql sql) {
    return Set.copyOf(
        sql.list(
            "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA",
            Row::text));
  }

  /**
   * Text sorts by code on PostgreSQL too, whatever the server's locale, as it does in H2 and Java.
   */
  private static void run(Sql sql, String script) {
    String own =
        sql.dialect() == Dialect.POSTGRESQL
            ? script.replaceAll("\\bVARCHAR\\b(\\(\\d+\\))?", "$0 COLLATE \"C\"")
            : script;
    Stream.of(own.replaceAll("--.*", "").split(";"))
        .map(String::strip)
        .filter(statement -> !statement.isEmpty())
        .forEach(sql::update);
  }

  static String script(Class<?> beside, String name) {
    try (InputStream in = beside.getResourceAsStream(name)) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
