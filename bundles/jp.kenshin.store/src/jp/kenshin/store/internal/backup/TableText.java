package jp.kenshin.store.internal.backup;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Streams any table to and from lines of text, under a header of its columns' names.
 *
 * @param table one of the schema's own names, never one from a file
 */
record TableText(Connection connection, String table) {
  private static final int BATCH = 1000;

  /** Returns the number of rows, and tells of each batch. */
  long write(Writer out, Runnable onBatch) throws SQLException, IOException {
    try (Statement statement = connection.createStatement()) {
      statement.setFetchSize(BATCH);
      try (ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
        Map<String, ColumnType> columns = columns(rows.getMetaData());
        out.append(String.join("\t", columns.keySet())).append('\n');
        long count = 0;
        while (rows.next()) {
          int column = 0;
          for (ColumnType type : columns.values()) {
            out.append(column == 0 ? "" : "\t").append(Cells.escape(type.read(rows, ++column)));
          }
          out.append('\n');
          if (++count % BATCH == 0) {
            onBatch.run();
          }
        }
        return count;
      }
    }
  }

  /** Returns the number of rows that the table then has. */
  long read(BufferedReader in, Runnable onBatch) throws SQLException, IOException {
    Map<String, ColumnType> columns;
    try (Statement statement = connection.createStatement();
        ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE FALSE")) {
      columns = columns(none.getMetaData());
    }
    List<String> names = List.of(String.valueOf(in.readLine()).split("\t"));
    if (!Set.copyOf(names).equals(columns.keySet())) {
      throw new IllegalArgumentException("other columns in " + table);
    }
    String insert =
        "INSERT INTO "
            + table
            + " ("
            + String.join(", ", names)
            + ") VALUES (?"
            + ", ?".repeat(names.size() - 1)
            + ")";
    try (PreparedStatement statement = connection.prepareStatement(insert)) {
      long count = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] cells = line.split("\t", -1);
        for (int at = 0; at < names.size(); at++) {
          Objects.requireNonNull(columns.get(names.get(at)))
              .bind(statement, at + 1, Cells.unescape(cells[at]));
        }
        statement.addBatch();
        if (++count % BATCH == 0) {
          statement.executeBatch();
          onBatch.run();
        }
      }
      statement.executeBatch();
    }
    return count();
  }

  private long count() throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet count = statement.executeQuery("SELECT COUNT(*) FROM " + table)) {
      count.next();
      return count.getLong(1);
    }
  }

  private static Map<String, ColumnType> columns(ResultSetMetaData meta) throws SQLException {
    Map<String, ColumnType> columns = new LinkedHashMap<>();
    for (int at = 1; at <= meta.getColumnCount(); at++) {
      String name = meta.getColumnName(at).toLowerCase(Locale.ROOT);
      columns.put(name, ColumnType.of(meta.getColumnType(at), name));
    }
    return columns;
  }
}
