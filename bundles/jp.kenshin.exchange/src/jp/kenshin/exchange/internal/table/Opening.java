package jp.kenshin.exchange.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.rows.RowSource;
import jp.kenshin.exchange.internal.source.Excerpts;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The first rows of a file or sheet, among which the header is looked for. */
final class Opening {
  private static final int NAMES_SHOWN = 8;

  private final TableKind kind;
  private final List<Row> rows = new ArrayList<>();
  private Header header = Header.assumed(0, new TreeMap<>());
  private int headerAt;
  private int dataAt;

  Opening(RowSource source, TableKind kind) throws IOException {
    this.kind = kind;
    for (Row row = source.next(); row != null; row = source.next()) {
      if (!row.isBlank()) {
        rows.add(row.copy());
        Header candidate = Header.of(row, kind::fieldNamed);
        if (rank(candidate) > rank(header)) {
          header = candidate;
          headerAt = rows.size() - 1;
          dataAt = rows.size();
        }
        if (rows.size() > Limits.ROWS_ABOVE_HEADER) {
          break;
        }
      }
    }
    if (!isTable()) {
      assumeHeader();
    } else if (dataAt < rows.size()
        && header.agreesWith(Header.of(rows.get(dataAt), kind::fieldNamed))) {
      dataAt++;
    }
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean isTable() {
    return isComplete(header);
  }

  /** Whether it is a table of this kind gone wrong, and not something else that may be skipped. */
  boolean resemblesTable() {
    int known = header.fields().size();
    boolean beginsWithData =
        rows.stream()
            .filter(row -> row.filled().length > 1)
            .limit(1)
            .anyMatch(row -> figures(row) > 1);
    return known > header.unknownTitles().size() && known > 1 || beginsWithData;
  }

  /**
   * Whether the rows are plainly a table of another kind. A date column alone must not turn a usage
   * file into a list of holidays.
   */
  boolean belongsTo(TableKind other) {
    int own = header.names().size();
    int enough = isTable() ? 2 * own + 1 : own + 1;
    return rows.stream()
        .limit(header.fields().isEmpty() ? rows.size() : headerAt + 1)
        .map(row -> Header.of(row, other::fieldNamed))
        .anyMatch(its -> its.names().size() >= Math.max(2, enough) && other.missing(its).isEmpty());
  }

  Header header() {
    return header;
  }

  long headerRow() {
    return header.fields().isEmpty() ? 0 : rows.get(headerAt).number();
  }

  /** The rows that were read beyond the header. */
  List<Row> data() {
    return rows.subList(dataAt, rows.size());
  }

  /** The text above the header. Data there, as after sorting a sheet whole, is refused. */
  String titles() {
    StringJoiner titles = new StringJoiner(" ");
    for (Row row : rows.subList(0, headerAt)) {
      if (row.filled().length * 2 > Math.min(header.fields().size(), 8)
          && figures(row) > 0
          && header.isFilledBy(row)) {
        throw Refusal.of(
            "見出しより上の {0} 行目にデータがあります。見出しをデータの上に移してください",
            "row {0} holds data but lies above this header; move the header above the data",
            row.number());
      }
      IntStream.of(row.filled()).forEach(column -> titles.add(row.text(column)));
    }
    return titles.toString();
  }

  /** Why it is no table of this kind. */
  Text fault() {
    if (isEmpty()) {
      return Text.of("中身が空です", "it is empty");
    }
    List<Field> missing = kind.missing(header);
    Text needed =
        Text.join(
            ", ",
            (missing.isEmpty() ? kind.fields() : missing)
                .stream().limit(NAMES_SHOWN).map(Opening::named).toList());
    if (header.fields().isEmpty()) {
      return Text.of(
          "先頭 {0} 行に見出し行がありません。取込の種類を確かめ、次の列名をデータの上に書いてください: {1}",
          "no header was found in the first {0} rows; check the kind of import, and name these columns above the data: {1}",
          Limits.ROWS_ABOVE_HEADER,
          needed);
    }
    List<String> unknown =
        header.unknownTitles().stream().limit(NAMES_SHOWN).map(Excerpts::of).toList();
    return Text.of(
        "見出しに必要な列がありません: {0}。列を追加するか名前を直してください{1}",
        "the header lacks these columns: {0}; add or rename them{1}",
        needed,
        unknown.isEmpty()
            ? Text.EMPTY
            : Text.of("（不明な列: {0}）", " (not known: {0})", String.join(", ", unknown)));
  }

  static Text named(Field field) {
    boolean hasOneName = field.label().in(Language.JA).equals(field.name());
    return hasOneName ? field.label() : Text.of("{1}（{0}）", "{0}", field.name(), field);
  }

  /** A file may go without a header if nothing but titles stands above its first figures. */
  private void assumeHeader() {
    int first = 0;
    while (first < rows.size() && rows.get(first).filled().length == 1) {
      first++;
    }
    Optional<Header> assumed =
        first < rows.size() ? kind.headerFor(rows.get(first)) : Optional.empty();
    if (assumed.isPresent()) {
      header = assumed.get();
      headerAt = first;
      dataAt = first;
    }
  }

  private int rank(Header candidate) {
    return candidate.names().size() + (isComplete(candidate) ? Limits.COLUMNS : 0);
  }

  private boolean isComplete(Header candidate) {
    return !candidate.fields().isEmpty() && kind.missing(candidate).isEmpty();
  }

  private static long figures(Row row) {
    return IntStream.of(row.filled())
        .filter(column -> Character.isDigit(row.initial(column)))
        .count();
  }
}
