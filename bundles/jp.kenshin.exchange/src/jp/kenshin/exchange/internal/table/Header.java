package jp.kenshin.exchange.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Refusal;

/** Which column holds which field. */
public final class Header {
  private final List<String> titles;
  private final SortedMap<Integer, Field> fields;
  private final Map<String, Integer> columns = new HashMap<>();
  private final boolean isWritten;

  private Header(List<String> titles, SortedMap<Integer, Field> fields, boolean isWritten) {
    this.titles = titles;
    this.fields = fields;
    this.isWritten = isWritten;
    fields.forEach((column, field) -> columns.putIfAbsent(field.name(), column));
  }

  /** The header that a row would be. */
  static Header of(Row row, Function<String, Optional<Field>> names) {
    List<String> titles =
        IntStream.range(0, row.size()).mapToObj(c -> Words.trim(row.text(c))).toList();
    SortedMap<Integer, Field> fields = new TreeMap<>();
    for (int column : row.filled()) {
      names.apply(titles.get(column)).ifPresent(field -> fields.put(column, field));
    }
    return new Header(titles, fields, true);
  }

  /** The header of a file that has none. */
  public static Header assumed(int width, SortedMap<Integer, Field> fields) {
    List<String> titles = new ArrayList<>(Collections.nCopies(width, ""));
    fields.forEach((column, field) -> titles.set(column, field.name()));
    return new Header(titles, fields, false);
  }

  /** Whether the file itself has this header. */
  public boolean isWritten() {
    return isWritten;
  }

  public boolean has(Field field) {
    return columns.containsKey(field.name());
  }

  /** The field's column, or -1. */
  public int column(Field field) {
    return column(field.name());
  }

  /** The known columns, from left to right. */
  public SortedMap<Integer, Field> fields() {
    return Collections.unmodifiableSortedMap(fields);
  }

  /** The column's header cell as written, unless it is blank. */
  public Optional<String> title(int column) {
    return column < 0 || column >= titles.size() || titles.get(column).isEmpty()
        ? Optional.empty()
        : Optional.of(titles.get(column));
  }

  int column(String field) {
    return columns.getOrDefault(field, -1);
  }

  int width() {
    return titles.size();
  }

  Set<String> names() {
    return columns.keySet();
  }

  List<String> unknownTitles() {
    return IntStream.range(0, width())
        .filter(column -> !fields.containsKey(column) && !titles.get(column).isEmpty())
        .mapToObj(titles::get)
        .toList();
  }

  void refuseRepeatedColumn() {
    fields.forEach(
        (column, field) -> {
          int first = column(field);
          if (first != column) {
            throw Refusal.of(
                "{0} 列目「{1}」と {2} 列目「{3}」がどちらも {4} を指しています。一方を削除してください",
                "columns {0} (\"{1}\") and {2} (\"{3}\") both mean {4}; remove one",
                first + 1,
                titles.get(first),
                column + 1,
                titles.get(column),
                field.name());
          }
        });
  }

  /** Whether the row is this header again, as where files were joined. */
  boolean isRepeatedBy(Row row) {
    int first = fields.firstKey();
    return isWritten
        && row.initial(first) == titles.get(first).charAt(0)
        && fields.keySet().stream().allMatch(c -> Words.trim(row.text(c)).equals(titles.get(c)));
  }

  /** Whether the other names the same columns, as a second header row in another language does. */
  boolean agreesWith(Header other) {
    return other.fields.size() * 2 > fields.size()
        && fields.entrySet().containsAll(other.fields.entrySet());
  }

  /** Whether the row has a value for each required column, and is sound in all known ones. */
  boolean isFilledBy(Row row) {
    return fields.keySet().stream()
        .allMatch(
            c ->
                row.isBlank(c) ? !fieldAt(c).isRequired() : Cells.isValue(fieldAt(c), row.text(c)));
  }

  boolean isRequired(int column) {
    return fields.containsKey(column) && fieldAt(column).isRequired();
  }

  private Field fieldAt(int column) {
    return Objects.requireNonNull(fields.get(column));
  }
}
