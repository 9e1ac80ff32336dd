package jp.kenshin.tests.support;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import jp.kenshin.office.core.Location;
import org.h2.jdbcx.JdbcDataSource;

/** The two databases. The property {@code kenshin.test.db} says which the scenarios run on. */
public enum Backend {
  H2,
  POSTGRESQL;

  private static final Map<Path, String> SCHEMAS = new HashMap<>();

  public static Backend chosen() {
    return valueOf(System.getProperty("kenshin.test.db", "h2").toUpperCase(Locale.ROOT));
  }

  /** The same folder always leads to the same office. */
  public Location at(Path folder) {
    return new Location(folder, this == H2 ? null : schemaOf(folder.toAbsolutePath()));
  }

  /** Goes round the office, as somebody with the database's password could. */
  public static int execute(Location location, String sql) {
    try (Connection connection = connect(location);
        Statement statement = connection.createStatement()) {
      return statement.executeUpdate(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A query's rows, with a bar between the cells. */
  public static List<String> query(Location location, String sql) {
    try (Connection connection = connect(location);
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<String> lines = new ArrayList<>();
      while (rows.next()) {
        StringJoiner line = new StringJoiner("|");
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          Object cell = rows.getObject(column);
          line.add(
              cell instanceof byte[] bytes
                  ? HexFormat.of().formatHex(bytes)
                  : String.valueOf(cell));
        }
        lines.add(line.toString());
      }
      return lines;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Connection connect(Location location) throws SQLException {
    if (location.databaseUrl() != null) {
      return Postgres.connect(location.databaseUrl());
    }
    JdbcDataSource source = new JdbcDataSource();
    source.setURL(
        "jdbc:h2:file:"
            + location.folder().toAbsolutePath().resolve("kenshin")
            + ";IFEXISTS=TRUE;TRACE_LEVEL_FILE=0");
    source.setUser("sa");
    return source.getConnection();
  }

  /** A schema is made much sooner than a database. */
  private static synchronized String schemaOf(Path folder) {
    return SCHEMAS.computeIfAbsent(
        folder,
        key -> {
          String schema = "office_" + SCHEMAS.size();
          Postgres.server().execute("CREATE SCHEMA " + schema);
          return Postgres.server().url("postgres") + "&currentSchema=" + schema;
        });
  }
}
