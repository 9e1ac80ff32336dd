package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import jp.kenshin.kernel.field.Values;

/**
 * A contract's plan and fields from a day until the next change.
 *
 * @param plan the plan's id, without the set's
 */
public record Stretch(LocalDate from, String plan, Values fields) {}
