package jp.kenshin.office.listing;

import java.util.function.Function;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * One column of a listing.
 *
 * @param key its header in CSV, on which scripts rely
 */
public record Column<T>(String key, Text label, Cell.Kind kind, Function<T, Cell> cell)
    implements Labelled {}
