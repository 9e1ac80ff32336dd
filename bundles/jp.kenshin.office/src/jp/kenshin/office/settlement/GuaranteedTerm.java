package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.RefundGuarantee;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.lifecycle.Renew;
import jp.kenshin.office.reference.References;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;

/**
 * A past term of a contract whose plan carries a refund guarantee.
 *
 * @param invoices those of its invoices that were wholly or partly on such a plan
 * @param credited the invoice that the refund is set against
 */
record GuaranteedTerm(
    Dossier dossier, RefundGuarantee rule, Days days, List<Invoice> invoices, Invoice credited) {
  /** The terms whose credited bill has been issued, oldest first. */
  static List<GuaranteedTerm> of(Dossier dossier) {
    RefundGuarantee rule =
        dossier
            .terms()
            .guarantee()
            .orElseThrow(
                () -> Refusal.of("この約款には返金特約がありません", "These terms have no refund guarantee"));
    ContractTerms terms = dossier.terms().contracts();
    Agreement agreement = dossier.agreement();
    List<Invoice> all = dossier.invoices();
    List<GuaranteedTerm> found = new ArrayList<>();
    for (Optional<Term> term = terms.term(agreement, agreement.start());
        term.isPresent();
        term = terms.term(agreement, term.get().days().closing())) {
      Days days = term.get().days();
      Optional<Invoice> credited =
          all.stream()
              .filter(invoice -> !invoice.days().first().isBefore(rule.creditedUse(days).atDay(1)))
              .findFirst();
      if (credited.isEmpty()) {
        break;
      }
      List<Invoice> invoices =
          all.stream()
              .filter(
                  invoice ->
                      days.contains(invoice.days().last())
                          && isGuaranteed(dossier.contract(), rule, invoice.days()))
              .toList();
      if (!invoices.isEmpty()) {
        found.add(new GuaranteedTerm(dossier, rule, days, invoices, credited.get()));
      }
    }
    return found;
  }

  /** The standing entries that decided this term, or corrected the decision. */
  List<Taken> decisions() {
    return dossier.standing(SettleGuarantee.NAME).stream().filter(this::isAbout).toList();
  }

  boolean isAbout(Taken taken) {
    return taken.values().findDate(Renew.TERM_END).equals(Optional.of(days.last()));
  }

  /** Why the refund is lost; empty if it is not, or not yet. */
  Optional<Text> lapse() {
    // A refund that had to wait is judged as of its own month.
    LocalDate refunded = dossier.today().isAfter(credited.due()) ? credited.due() : dossier.today();
    if (dossier.contract().hasEndedBy(refunded)) {
      return Optional.of(Text.of("契約が終了しています", "the contract has ended"));
    }
    return dossier.today().isAfter(testDay()) && unpaid().isPositive()
        ? Optional.of(
            Text.of(
                "{0} 時点で {1} 円が未払いでした", "{1} yen were due and unpaid on {0}", testDay(), unpaid()))
        : Optional.empty();
  }

  /** Refuses while a payment could still save the refund. */
  void requireDecidable() {
    if (unpaid().isPositive()) {
      throw Refusal.under(
          rule.clause(),
          Text.of(
              "{0} までに {1} 円の入金があれば返金し、なければ失効します",
              "the refund is made if {1} yen are paid by {0}, and lapses if not",
              testDay(),
              unpaid()));
    }
  }

  /** What was billed, less what the other plan would have cost. */
  Formula excess() {
    LocalDate reached = days.first();
    for (Invoice invoice : dossier.invoices()) {
      if (invoice.days().contains(reached)) {
        reached = invoice.days().closing();
      }
    }
    if (days.contains(reached)) {
      throw Refusal.under(
          rule.clause(),
          Text.of(
              "{0} からの請求書がないため算定できません。請求するか、返金額を yen で指定してください",
              "there is no invoice from {0}, so the refund cannot be worked out; bill those days, or give it as yen",
              reached));
    }
    Yen otherwise =
        Rerating.total(
            dossier,
            invoices,
            request ->
                Rerating.withParts(
                    request,
                    part ->
                        new Part(
                            part.days(),
                            rule.yardstick(part.plan()).orElse(part.plan()),
                            part.fields())));
    return Formula.of(Rerating.billed(invoices)).minus(otherwise);
  }

  private LocalDate testDay() {
    return rule.testDay(credited.due(), References.calendar(dossier.tx()));
  }

  /** What is due by the test day, and was not paid by its end. */
  private Yen unpaid() {
    LocalDate day = testDay();
    return dossier.account().on(day).overdueTotal(day.plusDays(1));
  }

  private static boolean isGuaranteed(Contract contract, RefundGuarantee rule, Days days) {
    return days.each().stream()
        .map(contract::on)
        .distinct()
        .anyMatch(version -> rule.yardstick(version.plan().plan()).isPresent());
  }
}
