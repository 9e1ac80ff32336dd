package jp.kenshin.office.books;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.ledger.EntryKind;

/**
 * The sum of one day's entries of one kind, tax rate and sign.
 *
 * @param amount debited to the customers' side; {@code net} and {@code tax} are credited
 */
public record Turnover(
    LocalDate date, EntryKind kind, Percent taxRate, long entries, Yen amount, Yen net, Yen tax) {}
