package jp.kenshin.office.billing;

import java.time.YearMonth;

/**
 * What a billing run is to do.
 *
 * @param holdFlagged whether a bill with odd usage waits for review instead of being issued
 */
public record RunOrder(YearMonth month, boolean holdFlagged) {}
