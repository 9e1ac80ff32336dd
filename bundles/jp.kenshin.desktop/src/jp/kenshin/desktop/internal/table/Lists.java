package jp.kenshin.desktop.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Column;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Rows;

/** Other views of a listing. Those that choose or order rows read them all. */
public final class Lists {
  private Lists() {}

  /** Of one that comes oldest first. */
  public static <T> Listing<T> newestFirst(Listing<T> listing) {
    List<T> rows = new ArrayList<>(listing.toList());
    Collections.reverse(rows);
    return new Listing<>(listing.columns(), Rows.of(rows));
  }

  public static <T> Listing<T> only(Listing<T> listing, Predicate<T> wanted) {
    return new Listing<>(
        listing.columns(), Rows.of(listing.toList().stream().filter(wanted).toList()));
  }

  public static <T> Listing<T> none() {
    return new Listing<>(List.of(), Rows.of(List.of()));
  }

  /** A row as a file would have it, under its columns' keys. */
  public static <T> Values row(Listing<T> listing, T row) {
    return Values.of(
        listing.columns().stream()
            .collect(
                Collectors.toMap(
                    Column::key, column -> column.cell().apply(row).plainIn(Language.EN))));
  }

  public static <T> Listing<T> without(Listing<T> listing, String key) {
    return new Listing<>(
        listing.columns().stream().filter(column -> !column.key().equals(key)).toList(),
        listing.rows());
  }

  /** Shows words in a column that holds a code for scripts. */
  public static <T> Listing<T> worded(Listing<T> listing, String key, Function<T, Labelled> words) {
    return new Listing<>(
        listing.columns().stream()
            .map(
                column ->
                    column.key().equals(key)
                        ? new Column<T>(
                            key, column.label(), column.kind(), row -> Cell.words(words.apply(row)))
                        : column)
            .toList(),
        listing.rows());
  }
}
