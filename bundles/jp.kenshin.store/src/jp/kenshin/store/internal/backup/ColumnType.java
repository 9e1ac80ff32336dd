package jp.kenshin.store.internal.backup;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.Base64;
import org.eclipse.jdt.annotation.Nullable;

/** The types that the schema uses, and how a backup writes each. */
enum ColumnType {
  TEXT(Types.VARCHAR),
  INTEGER(Types.INTEGER),
  BIGINT(Types.BIGINT),
  BOOLEAN(Types.BOOLEAN),
  DATE(Types.DATE),
  BYTES(Types.BINARY);

  private final int jdbcType;

  ColumnType(int jdbcType) {
    this.jdbcType = jdbcType;
  }

  /** A type that would not survive a backup stops it. */
  static ColumnType of(int jdbcType, String column) {
    return switch (jdbcType) {
      case Types.VARCHAR -> TEXT;
      case Types.INTEGER, Types.SMALLINT -> INTEGER;
      case Types.BIGINT -> BIGINT;
      case Types.BOOLEAN, Types.BIT -> BOOLEAN;
      case Types.DATE -> DATE;
      case Types.BINARY, Types.VARBINARY -> BYTES;
      default -> throw new IllegalStateException("A backup cannot hold the type of " + column);
    };
  }

  @Nullable
  String read(ResultSet row, int column) throws SQLException {
    Object value = this == DATE ? row.getObject(column, LocalDate.class) : row.getObject(column);
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return value == null ? null : value.toString();
  }

  void bind(PreparedStatement statement, int column, @Nullable String text) throws SQLException {
    if (text == null) {
      statement.setNull(column, jdbcType);
      return;
    }
    Object value =
        switch (this) {
          case TEXT -> text;
          case INTEGER -> Integer.valueOf(text);
          case BIGINT -> Long.valueOf(text);
          case BOOLEAN -> Boolean.valueOf(text);
          case DATE -> LocalDate.parse(text);
          case BYTES -> Base64.getDecoder().decode(text);
        };
    statement.setObject(column, value);
  }
}
