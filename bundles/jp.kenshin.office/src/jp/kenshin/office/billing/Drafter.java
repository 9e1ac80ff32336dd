package jp.kenshin.office.billing;

import java.time.LocalDate;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.invoices.Addressee;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Explanation;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.RatedOn;
import jp.kenshin.office.invoices.Totals;
import jp.kenshin.office.reference.References;
import org.eclipse.jdt.annotation.Nullable;

/** Makes invoices of bills, without storing them. */
final class Drafter {
  private final References references;
  private final Invoiced invoiced;
  private final RatingInputs inputs;
  private final LocalDate today;
  private final boolean isDemo;

  Drafter(
      References references,
      Invoiced invoiced,
      RatingInputs inputs,
      LocalDate today,
      boolean isDemo) {
    this.references = references;
    this.invoiced = invoiced;
    this.inputs = inputs;
    this.today = today;
    this.isDemo = isDemo;
  }

  ExplainedInvoice first(Rated.Billed rated) {
    return draft(rated, dueDate(rated.billable()), null);
  }

  /** An adjusted invoice was already sent, so it keeps its due date. */
  ExplainedInvoice replacing(Invoice old, Correction how, Rated.Billed rated) {
    return draft(
        rated,
        how == Correction.ADJUST ? old.due() : dueDate(rated.billable()),
        new Invoice.Replacement(old.number(), how));
  }

  private LocalDate dueDate(Billable billable) {
    InstalledSet set = references.plans().sets().require(billable.contract().set());
    Issue issue =
        new Issue(
            billable.days().closing(),
            today,
            payment(billable),
            references.calendar(),
            inputs.events(billable.contract()));
    return Rater.guarded(set, () -> set.tariff().payment().dueDate(issue));
  }

  /** How the customer pays is a matter of today, not of the period. */
  private PaymentMethod payment(Billable billable) {
    return billable.contract().on(today).payment();
  }

  private ExplainedInvoice draft(
      Rated.Billed rated, LocalDate due, Invoice.@Nullable Replacement replaces) {
    Billable billable = rated.billable();
    Contract contract = billable.contract();
    InstalledSet set = references.plans().sets().require(contract.set());
    PlanId planId = billable.version().plan();
    Plan plan = references.plans().require(planId, contract.area());
    Explanation explanation =
        Rater.guarded(
            set, () -> Explanation.of(rated.bill(), Oddities.of(rated, invoiced.before(billable))));
    String packed = (isDemo ? explanation.noting(DemoMark.NOTICE) : explanation).pack();
    Values now = contract.on(today).values();
    Invoice invoice =
        new Invoice(
            invoiced.nextNumber(billable),
            billable.period().billMonth(),
            billable.days(),
            today,
            due,
            new Addressee(
                now.text(ContractFields.NAME),
                now.textOr(ContractFields.POSTAL_CODE, ""),
                now.textOr(ContractFields.ADDRESS, ""),
                payment(billable)),
            new RatedOn(
                contract.supplyPoint(), planId, plan.label(), plan.voltage(), set.version()),
            Totals.of(rated.bill()),
            replaces,
            !explanation.flags().isEmpty(),
            Digests.of(packed));
    return new ExplainedInvoice(invoice, packed);
  }
}
