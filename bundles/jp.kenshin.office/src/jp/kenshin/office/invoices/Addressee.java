package jp.kenshin.office.invoices;

import jp.kenshin.kernel.supply.PaymentMethod;

/** Whom an invoice was made out to, and how they were to pay. */
public record Addressee(String name, String postalCode, String address, PaymentMethod payment) {}
