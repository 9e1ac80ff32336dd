package jp.kenshin.desktop.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Column;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;

/** One page of a listing, read and put into words away from the UI thread. */
record Sheet<T>(Listing<T> listing, long offset, long total, List<Sheet.Line<T>> lines) {
  static final int SIZE = 200;

  /** Sorting reads every row, so a longer listing keeps its own order. */
  static final int MOST_TO_SORT = 20_000;

  /** A row, and the words in each of the listing's columns. */
  record Line<T>(T row, List<String> words) {}

  /** The column to sort by. */
  record Order(String key, boolean descending) {}

  /** An offset past the end, as after rows have gone, gives the last page. */
  static <T> Sheet<T> read(
      Listing<T> listing, long wanted, @Nullable Order order, Language language) {
    Rows<T> rows = listing.rows();
    List<T> page = rows.page(wanted, SIZE);
    // Counting is a second search, which a short first page makes needless.
    long total = wanted == 0 && page.size() < SIZE ? page.size() : rows.count();
    long offset = Math.min(wanted, Math.max(0, total - 1) / SIZE * SIZE);
    if (order != null && total <= MOST_TO_SORT) {
      page = Rows.of(sorted(listing, order, language)).page(offset, SIZE);
    } else if (offset != wanted) {
      page = rows.page(offset, SIZE);
    }
    return new Sheet<>(
        listing, offset, total, page.stream().map(row -> line(listing, row, language)).toList());
  }

  Text range() {
    String all = Figures.grouped(total);
    if (total <= SIZE) {
      return Words.counted(total, "件", "row");
    }
    return Text.of(
        "{2} 件中 {0}〜{1}",
        "{0}–{1} of {2}", Figures.grouped(offset + 1), Figures.grouped(offset + lines.size()), all);
  }

  private static <T> Line<T> line(Listing<T> listing, T row, Language language) {
    return new Line<>(
        row,
        listing.cells(row).stream()
            .map(cell -> cell.label().in(language).replace('\n', ' '))
            .toList());
  }

  private static <T> List<T> sorted(Listing<T> listing, Order order, Language language) {
    List<T> all = new ArrayList<>(listing.toList());
    for (Column<T> column : listing.columns()) {
      if (column.key().equals(order.key())) {
        Comparator<T> ascending =
            (a, b) -> compare(column.cell().apply(a), column.cell().apply(b), language);
        all.sort(order.descending() ? ascending.reversed() : ascending);
      }
    }
    return all;
  }

  /** Numbers by size, after whatever is no number. */
  private static int compare(Cell a, Cell b, Language language) {
    boolean isNumber = a.kind() == Cell.Kind.NUMBER;
    if (isNumber != (b.kind() == Cell.Kind.NUMBER)) {
      return isNumber ? 1 : -1;
    }
    return isNumber
        ? new BigDecimal(a.plainIn(language)).compareTo(new BigDecimal(b.plainIn(language)))
        : a.label().in(language).compareTo(b.label().in(language));
  }
}
