package jp.kenshin.kernel.payment;

import java.time.LocalDate;
import java.util.Optional;

/** When and how a retailer's invoices are to be paid, and what paying late costs. */
public interface PaymentTerms {
  /** Never before the issue date. {@link DueDates} has the usual ways of finding it. */
  LocalDate dueDate(Issue issue);

  /** By when an invoice must go out, if the terms say. The work list watches it. */
  default Optional<InvoiceDeadline> invoiceDeadline() {
    return Optional.empty();
  }

  /** The interest on one part of a debt that was paid after its due date, if the terms ask any. */
  default Optional<WorkedCharge> lateInterest(LatePayment payment) {
    return Optional.empty();
  }

  /** What the terms charge for a paper that the customer asks for or causes. */
  default Optional<Fee> fee(Paper paper) {
    return Optional.empty();
  }
}
