package jp.kenshin.kernel.payment;

import java.time.LocalDate;

/** When and how a retailer's invoices are to be paid. */
public interface PaymentTerms {
  LocalDate dueDate(Issue issue);
}
