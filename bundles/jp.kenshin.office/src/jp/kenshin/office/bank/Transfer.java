package jp.kenshin.office.bank;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;

/**
 * A bank's notice of money that came in, or of the cancellation of an earlier notice.
 *
 * @param account the digits of the account that received it
 * @param reference the bank's number for it, or empty
 * @param day when the money counts as received (起算日)
 * @param payerCode ten digits, or empty
 * @param origin the sending bank and branch
 * @param message what the payer added (EDI 情報), or empty
 */
public record Transfer(
    String account,
    String reference,
    LocalDate day,
    Yen amount,
    String payerCode,
    String payerName,
    String origin,
    String message,
    boolean isCancellation) {}
