package jp.kenshin.office.listing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** The columns of a listing, built from left to right. */
public record Columns<T>(List<Column<T>> all) {
  public static <T> Columns<T> of(Class<T> row) {
    return new Columns<>(List.of());
  }

  /** A column of any cells, such as one that is sometimes empty. */
  public Columns<T> cell(String key, String ja, String en, Cell.Kind kind, Function<T, Cell> cell) {
    List<Column<T>> more = new ArrayList<>(all);
    more.add(new Column<>(key, Text.of(ja, en), kind, cell));
    return new Columns<>(List.copyOf(more));
  }

  public Columns<T> text(String key, String ja, String en, Function<T, String> value) {
    return cell(key, ja, en, Cell.Kind.TEXT, row -> Cell.text(value.apply(row)));
  }

  public Columns<T> words(String key, String ja, String en, Function<T, Labelled> value) {
    return cell(key, ja, en, Cell.Kind.TEXT, row -> Cell.words(value.apply(row)));
  }

  public Columns<T> coded(String key, String ja, String en, Function<T, Coded> value) {
    return cell(key, ja, en, Cell.Kind.TEXT, row -> Cell.coded(value.apply(row)));
  }

  public Columns<T> yen(String key, String ja, String en, Function<T, Yen> value) {
    return cell(key, ja, en, Cell.Kind.NUMBER, row -> Cell.yen(value.apply(row)));
  }

  public Columns<T> number(String key, String ja, String en, Function<T, Long> value) {
    return cell(key, ja, en, Cell.Kind.NUMBER, row -> Cell.number(value.apply(row).longValue()));
  }

  public Columns<T> decimal(
      String key, String ja, String en, Function<T, @Nullable BigDecimal> value) {
    return cell(key, ja, en, Cell.Kind.NUMBER, row -> Cell.number(value.apply(row)));
  }

  public Columns<T> date(String key, String ja, String en, Function<T, @Nullable LocalDate> value) {
    return cell(key, ja, en, Cell.Kind.DATE, row -> Cell.date(value.apply(row)));
  }

  public Columns<T> month(String key, String ja, String en, Function<T, YearMonth> value) {
    return text(key, ja, en, row -> value.apply(row).toString());
  }

  public Columns<T> contract(Function<T, String> id) {
    return text("contract_id", "契約番号", "Contract", id);
  }

  public Listing<T> list(List<T> rows) {
    return new Listing<>(all, Rows.of(rows));
  }

  public Listing<T> list(Rows<T> rows) {
    return new Listing<>(all, rows);
  }
}
