package jp.kenshin.store.internal.jdbc;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Objects;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Packing;
import org.eclipse.jdt.annotation.Nullable;

/** One row of a result, read column by column from the left. */
public final class Row {
  private final ResultSet results;
  private int column;

  Row(ResultSet results) {
    this.results = results;
  }

  public String text() throws SQLException {
    return Objects.requireNonNull(results.getString(++column));
  }

  public @Nullable String textOrNull() throws SQLException {
    return results.getString(++column);
  }

  public int integer() throws SQLException {
    return results.getInt(++column);
  }

  /** 0 for null, as the sum of no rows. */
  public long number() throws SQLException {
    return results.getLong(++column);
  }

  public @Nullable Long numberOrNull() throws SQLException {
    long number = number();
    return results.wasNull() ? null : Long.valueOf(number);
  }

  public boolean yes() throws SQLException {
    return results.getBoolean(++column);
  }

  public byte[] bytes() throws SQLException {
    return results.getBytes(++column);
  }

  public Yen yen() throws SQLException {
    return new Yen(number());
  }

  public BigDecimal decimal() throws SQLException {
    return new BigDecimal(text());
  }

  public @Nullable BigDecimal decimalOrNull() throws SQLException {
    String plain = textOrNull();
    return plain == null ? null : new BigDecimal(plain);
  }

  public LocalDate date() throws SQLException {
    return Objects.requireNonNull(dateOrNull());
  }

  public @Nullable LocalDate dateOrNull() throws SQLException {
    return results.getObject(++column, LocalDate.class);
  }

  public YearMonth month() throws SQLException {
    int number = integer();
    return YearMonth.of(number / 100, number % 100);
  }

  public Instant instant() throws SQLException {
    return Instant.ofEpochMilli(number());
  }

  public <T extends Enum<T> & Coded> T coded(Class<T> type) throws SQLException {
    return Enum.valueOf(type, text().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public Text words() throws SQLException {
    return Packing.text(text());
  }

  public Values values() throws SQLException {
    return Packing.values(text());
  }

  void rewind() {
    column = 0;
  }
}
