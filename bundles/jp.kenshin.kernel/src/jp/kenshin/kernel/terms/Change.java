package jp.kenshin.kernel.terms;

import java.time.LocalDate;

/**
 * A wish to change a contract's plan, size or prices.
 *
 * @param next what would be in force, and from when
 * @param isAgreed whether both sides agreed on the day, whatever the terms ask
 */
public record Change(LocalDate requested, Stretch next, boolean isAgreed) {}
