package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import jp.kenshin.kernel.field.Values;

/**
 * How a contract ends.
 *
 * @param noticed the day on which notice was given
 * @param day the end day, which is not billed
 * @param isAgreed whether both sides agreed on the day, whatever notice the terms ask
 * @param given the values of {@link SettlementTerms#closingFields}
 */
public record Ending(
    LocalDate noticed, LocalDate day, EndReason reason, boolean isAgreed, Values given) {}
