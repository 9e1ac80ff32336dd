package jp.kenshin.exchange.internal.table;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.source.Excerpts;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Problem;

/**
 * Checks that a row's cells stand under their headers. One separator too many or too few moves
 * every later value into its neighbour's column, where it may well pass for sound.
 */
final class RowShape implements RowCheck {
  private static final Pattern SPLIT_FIGURE =
      Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}(\\.\\d+)?円?");

  private final Table table;
  private final boolean isDelimited;
  private final boolean allowsShortRows;
  private final int width;
  private final int lastKnown;
  private final Set<Integer> untitled = new TreeSet<>();
  private int usualWidth;
  private long firstFullRow;
  private boolean allMaySplitAFigure = true;
  private boolean hasWarnedOfShortRow;
  private boolean hasWarnedOfOutlier;

  RowShape(Table table, boolean isDelimited, boolean allowsShortRows) {
    this.allowsShortRows = allowsShortRows;
    this.table = table;
    this.isDelimited = isDelimited;
    Header header = table.header();
    width = header.width();
    lastKnown = header.fields().lastKey();
    if (header.isWritten()) {
      IntStream.range(0, width)
          .filter(column -> header.title(column).isEmpty())
          .forEach(untitled::add);
    }
  }

  @Override
  public void check(Row row) {
    if (!untitled.isEmpty()) {
      untitled.removeIf(column -> warnsOfUntitled(row, column));
    }
    for (int column = width; column < row.size(); column++) {
      if (isDelimited && !row.isBlank(column)) {
        throw tooMany(row.size());
      }
      hasWarnedOfOutlier = hasWarnedOfOutlier || warnsOfUntitled(row, column);
    }
    if (isDelimited && row.size() < width) {
      checkShort(row);
    } else if (isDelimited) {
      checkFull(row);
    }
    if (row.ending() == Row.Ending.NONE) {
      warnOfOpenEnd(row);
    }
  }

  /** Rows that all end in a spare separator are sound, unless each also seems to split a figure. */
  @Override
  public void finish() {
    if (usualWidth > width && allMaySplitAFigure) {
      table.batch().reject(new Problem(firstFullRow, "", "", tooMany(usualWidth).reason()));
    }
  }

  private void checkFull(Row row) {
    if (usualWidth == 0) {
      usualWidth = row.size();
      firstFullRow = row.number();
    }
    if (row.size() > usualWidth) {
      throw tooMany(row.size());
    }
    if (row.size() < usualWidth) {
      table.batch().reject(new Problem(firstFullRow, "", "", tooMany(usualWidth).reason()));
      usualWidth = row.size();
      firstFullRow = row.number();
    }
    allMaySplitAFigure =
        allMaySplitAFigure
            && IntStream.range(1, row.size())
                .anyMatch(c -> SPLIT_FIGURE.matcher(row.text(c - 1) + ',' + row.text(c)).matches());
  }

  /** Some programs leave out the empty cells at a row's end; such a row ends in a value. */
  private void checkShort(Row row) {
    boolean lacksOnlyUntitled = IntStream.range(row.size(), width).allMatch(untitled::contains);
    if (lacksOnlyUntitled && row.size() > lastKnown) {
      return;
    }
    if (row.ending() != Row.Ending.LINE_END || row.isBlank(row.size() - 1) || !allowsShortRows) {
      throw Refusal.of(
          "セルが {0} 個しかありません（{1} 個必要です）。区切り文字の抜けか、ファイルが途中で切れていないか確認してください",
          "the row has {0} cells where {1} are expected; a separator is missing, or the file is cut short",
          row.size(),
          width);
    }
    if (!hasWarnedOfShortRow) {
      hasWarnedOfShortRow = true;
      table
          .batch()
          .warn(
              row.number(),
              Text.of(
                  "見出しよりセルが少ない行は、末尾の列を空欄として読みました",
                  "this and any later row with fewer cells than the header is read with its last columns empty"));
    }
  }

  /** Many sound files lack their last line end too, so this can be no more than a warning. */
  private void warnOfOpenEnd(Row row) {
    int last = row.size() - 1;
    if (table.header().fields().containsKey(last)) {
      table
          .batch()
          .warn(
              row.number(),
              Text.of(
                  "ファイルが改行なしで終わっています。最後の値（{0}「{1}」）が途中で切れていないか確認してください",
                  "the file ends without a line end; check that its last value ({0}, \"{1}\") is not cut short",
                  table.header().title(last).orElseThrow(),
                  Excerpts.of(row.text(last))));
    }
  }

  private boolean warnsOfUntitled(Row row, int column) {
    if (row.isBlank(column)) {
      return false;
    }
    table
        .batch()
        .warn(
            row.number(),
            Text.of(
                "{0} 列目は見出しがないため読み飛ばしました",
                "column {0} has values but no header, and is ignored", column + 1));
    return true;
  }

  private Refusal tooMany(int cells) {
    return Refusal.of(
        "セルが {0} 個あります（{1} 個のはずです）。「1,234」のように区切り文字を含む値は \" で囲んでください",
        "the row has {0} cells where {1} are expected; put quotes round a value that holds the separator, such as \"1,234\"",
        cells,
        width);
  }
}
