package jp.kenshin.store.internal.jdbc;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;

/**
 * JDBC for one transaction. Values always travel as parameters, and are stored as follows, so that
 * both databases and every host keep them alike.
 *
 * <ul>
 *   <li>BIGINT: {@code long}, {@link Yen}, and an {@link Instant} as milliseconds
 *   <li>INTEGER: {@code int}, and a {@link YearMonth} as 202505
 *   <li>VARCHAR: a string, a {@link Coded} constant's code, a packed {@link Text} or {@link
 *       Values}, and a {@link BigDecimal}, whose decimals a column's scale could cut
 *   <li>DATE, BOOLEAN and BYTEA
 * </ul>
 */
public final class Sql implements AutoCloseable {
  /** Makes a value of a row. */
  public interface Reader<T> {
    T read(Row row) throws SQLException;
  }

  /** Gives the parameters that stand for an item. */
  public interface Writer<T> {
    Parameters write(T item);
  }

  /** The parameters of one statement of a batch. */
  public static final class Parameters {
    private final @Nullable Object[] values;

    private Parameters(@Nullable Object[] values) {
      this.values = values;
    }
  }

  private static final int FETCH = 1000;

  private final Connection connection;
  private final Dialect dialect;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  public Sql(Connection connection, Dialect dialect) {
    this.connection = connection;
    this.dialect = dialect;
  }

  public static Parameters row(@Nullable Object... values) {
    return new Parameters(values);
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Returns the number of rows changed. */
  public int update(String sql, @Nullable Object... parameters) {
    try {
      return bind(prepare(sql), parameters).executeUpdate();
    } catch (SQLException e) {
      throw new SqlFault(e);
    }
  }

  /** Runs one statement for each item, as a JDBC batch. Returns the number of rows changed. */
  public <T> int batch(String sql, Collection<T> items, Writer<T> writer) {
    if (items.isEmpty()) {
      return 0;
    }
    try {
      PreparedStatement statement = prepare(sql);
      for (T item : items) {
        bind(statement, writer.write(item).values).addBatch();
      }
      return Arrays.stream(statement.executeBatch())
          .map(count -> count == Statement.SUCCESS_NO_INFO ? 1 : count)
          .sum();
    } catch (SQLException e) {
      throw new SqlFault(e);
    }
  }

  public <T> List<T> list(String sql, Reader<T> reader, @Nullable Object... parameters) {
    List<T> found = new ArrayList<>();
    try {
      read(bind(prepare(sql), parameters), reader, found::add);
    } catch (SQLException e) {
      throw new SqlFault(e);
    }
    return found;
  }

  public <T> Optional<T> first(String sql, Reader<T> reader, @Nullable Object... parameters) {
    return list(sql, reader, parameters).stream().findFirst();
  }

  /** A count or a sum. */
  public long number(String sql, @Nullable Object... parameters) {
    return first(sql, Row::number, parameters).orElse(0L);
  }

  /** Streams a result of any size. The visitor may use this transaction. */
  public <T> void forEach(
      String sql, Reader<T> reader, Consumer<T> visitor, @Nullable Object... parameters) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setFetchSize(FETCH);
      read(bind(statement, parameters), reader, visitor);
    } catch (SQLException e) {
      throw new SqlFault(e);
    }
  }

  /**
   * Looks up many keys. Write the first parameter as {@code column = {key}}. H2 is asked key by
   * key, the only way in which it uses the rest of an index; PostgreSQL gets them all in one round
   * trip. An ORDER BY holds within each key.
   */
  public <T> List<T> forKeys(
      String sql, Collection<String> keys, Reader<T> reader, @Nullable Object... rest) {
    @Nullable Object[] parameters = new @Nullable Object[rest.length + 1];
    System.arraycopy(rest, 0, parameters, 1, rest.length);
    List<T> found = new ArrayList<>();
    try {
      if (dialect == Dialect.POSTGRESQL) {
        parameters[0] = connection.createArrayOf("varchar", keys.toArray());
        read(bind(prepare(sql.replace("{key}", "ANY(?)")), parameters), reader, found::add);
        return found;
      }
      PreparedStatement statement = prepare(sql.replace("{key}", "?"));
      for (String key : new LinkedHashSet<>(keys)) {
        parameters[0] = key;
        read(bind(statement, parameters), reader, found::add);
      }
      return found;
    } catch (SQLException e) {
      throw new SqlFault(e);
    }
  }

  /**
   * The same as {@link #forKeys}, where few of the keys have a row. H2, which sorts as Java does,
   * is asked once, for their range.
   */
  public <T> List<T> forRareKeys(
      String sql,
      Collection<String> keys,
      Reader<T> reader,
      Function<T, String> keyOf,
      @Nullable Object... rest) {
    if (dialect == Dialect.POSTGRESQL || keys.isEmpty()) {
      return forKeys(sql, keys, reader, rest);
    }
    SortedSet<String> sorted = new TreeSet<>(keys);
    @Nullable Object[] parameters = new @Nullable Object[rest.length + 2];
    parameters[0] = sorted.first();
    parameters[1] = sorted.last();
    System.arraycopy(rest, 0, parameters, 2, rest.length);
    List<T> found = list(sql.replace("= {key}", "BETWEEN ? AND ?"), reader, parameters);
    found.removeIf(row -> !sorted.contains(keyOf.apply(row)));
    return found;
  }

  /**
   * A listing's rows.
   *
   * @param source what follows FROM, with any WHERE
   */
  public <T> Rows<T> rows(
      String columns,
      String source,
      String order,
      Reader<T> reader,
      @Nullable Object... parameters) {
    String select = "SELECT " + columns + " FROM " + source + " ORDER BY " + order;
    return new Rows<>() {
      @Override
      public long count() {
        return number("SELECT COUNT(*) FROM " + source, parameters);
      }

      @Override
      public List<T> page(long offset, int limit) {
        return list(
            select + " OFFSET " + offset + " ROWS FETCH NEXT " + limit + " ROWS ONLY",
            reader,
            parameters);
      }

      @Override
      public void forEach(Consumer<T> visitor) {
        Sql.this.forEach(select, reader, visitor, parameters);
      }
    };
  }

  @Override
  public void close() throws SQLException {
    for (PreparedStatement statement : prepared.values()) {
      statement.close();
    }
  }

  private PreparedStatement prepare(String sql) throws SQLException {
    PreparedStatement statement = prepared.get(sql);
    if (statement == null) {
      statement = Objects.requireNonNull(connection.prepareStatement(sql));
      prepared.put(sql, statement);
    }
    return statement;
  }

  private static <T> void read(PreparedStatement statement, Reader<T> reader, Consumer<T> visitor)
      throws SQLException {
    try (ResultSet results = statement.executeQuery()) {
      Row row = new Row(results);
      while (results.next()) {
        row.rewind();
        visitor.accept(reader.read(row));
      }
    }
  }

  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] parameters)
      throws SQLException {
    for (int at = 0; at < parameters.length; at++) {
      statement.setObject(at + 1, stored(parameters[at]));
    }
    return statement;
  }

  private static @Nullable Object stored(@Nullable Object value) {
    if (value instanceof Yen yen) {
      return yen.value();
    } else if (value instanceof YearMonth month) {
      return month.getYear() * 100 + month.getMonthValue();
    } else if (value instanceof Instant instant) {
      return instant.toEpochMilli();
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof Text text) {
      return Packing.pack(text);
    } else if (value instanceof Values values) {
      return Packing.pack(values);
    }
    return value instanceof Coded constant ? constant.code() : value;
  }
}
