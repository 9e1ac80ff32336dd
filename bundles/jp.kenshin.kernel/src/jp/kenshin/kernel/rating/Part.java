package jp.kenshin.kernel.rating;

import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;

/**
 * Days of a period under one plan and one set of contract fields.
 *
 * @param plan the plan's id, without the set's
 */
public record Part(Days days, String plan, Values fields) {}
