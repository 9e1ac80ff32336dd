package jp.kenshin.office.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A table of results. */
public record Listing<T>(List<Column<T>> columns, Rows<T> rows) {
  public List<Cell> cells(T row) {
    return columns.stream().map(column -> column.cell().apply(row)).toList();
  }

  public void forEachRow(Consumer<List<Cell>> visitor) {
    rows.forEach(row -> visitor.accept(cells(row)));
  }

  /** Every row at once: for listings that are known to be short. */
  public List<T> toList() {
    List<T> all = new ArrayList<>();
    rows.forEach(all::add);
    return all;
  }
}
