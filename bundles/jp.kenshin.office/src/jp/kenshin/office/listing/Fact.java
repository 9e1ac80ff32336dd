package jp.kenshin.office.listing;

import jp.kenshin.kernel.text.Text;

/**
 * One date, amount or statement of an {@link Outcome}.
 *
 * @param key its name in CSV, on which scripts rely
 * @param basis its arithmetic and clause, or empty
 */
public record Fact(String key, Text label, Cell value, Text basis) {}
