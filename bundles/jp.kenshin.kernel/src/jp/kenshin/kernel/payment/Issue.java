package jp.kenshin.kernel.payment;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.PaymentMethod;

/**
 * What an invoice's due date may depend on.
 *
 * @param closing the period's closing date
 * @param issued the business date on which the invoice is issued
 * @param events all of the contract's events, oldest first
 */
public record Issue(
    LocalDate closing,
    LocalDate issued,
    PaymentMethod method,
    JapanCalendar calendar,
    List<SupplyEvent> events) {}
