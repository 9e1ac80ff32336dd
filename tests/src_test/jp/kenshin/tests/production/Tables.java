package jp.kenshin.tests.production;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Location;
import jp.kenshin.tests.support.Backend;

/** Looks at a whole database from outside. */
final class Tables {
  private Tables() {}

  /** Every column, as TABLE|COLUMN|NULLABLE. */
  static List<String> columns(Location location) {
    return Backend.query(
            location,
            "SELECT LOWER(table_name), LOWER(column_name), is_nullable FROM information_schema.columns WHERE table_schema = CURRENT_SCHEMA AND table_name <> 'COMMIT_MARK'")
        .stream()
        .sorted()
        .toList();
  }

  /** Every row of every table, but for the audit trail, to which copying adds. */
  static Map<String, List<String>> rows(Location location) {
    Map<String, List<String>> rows = new TreeMap<>();
    columns(location).stream()
        .map(column -> column.substring(0, column.indexOf('|')))
        .distinct()
        .filter(table -> !table.equals("audit_entry"))
        .forEach(
            table ->
                rows.put(
                    table,
                    Backend.query(location, "SELECT * FROM " + table).stream().sorted().toList()));
    return rows;
  }

  /** Every file of a folder with its digest. */
  static Map<Path, String> files(Path folder) throws IOException {
    Map<Path, String> digests = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        digests.put(
            folder.relativize(file),
            HexFormat.of().formatHex(Digests.sha256().digest(Files.readAllBytes(file))));
      }
    }
    return digests;
  }
}
