package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.RefundGuarantee;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.BillingStep;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Histories;
import jp.kenshin.office.steps.StepStore;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import org.osgi.service.component.annotations.Component;

/** Works out refund guarantees as their bills are issued. One that must wait stops no bill. */
@Component
public final class GuaranteeRun implements BillingStep {
  @Override
  public void afterIssue(Transaction tx, Caller caller, List<Invoice> issued) {
    List<Invoice> invoices = underGuarantee(tx, issued);
    if (invoices.isEmpty()) {
      return;
    }
    Map<String, Contract> contracts =
        tx.store(ContractStore.class).find(invoices.stream().map(Invoice::contractId).toList());
    invoices.stream()
        .filter(
            invoice ->
                mayBeCredited(
                    tx, Objects.requireNonNull(contracts.get(invoice.contractId())), invoice))
        .map(Invoice::contractId)
        .distinct()
        .forEach(id -> decide(new Dossier(tx, caller, id)));
  }

  /** A payment or a rate may have come since a refund had to wait. */
  @Override
  public void revisit(Transaction tx, Caller caller, List<String> contractIds) {

    List<String> waiting =
        tx
            .store(StepStore.class)
            .openOf(contractIds, SettleGuarantee.WAITING, SettleGuarantee.NAME)
            .stream()
            .map(Taken::contractId)
            .distinct()
            .toList();
    if (waiting.isEmpty()) {
      return;
    }
    Set<String> sets = setsWithAGuarantee(tx);
    for (Contract contract : tx.store(ContractStore.class).find(waiting).values()) {
      if (sets.contains(contract.set())) {
        decide(Dossier.locked(tx, caller, contract.id()));
      }
    }
  }

  @Override
  public void afterCorrection(Transaction tx, Caller caller, List<Invoice> corrected) {
    for (String id :
        underGuarantee(tx, corrected).stream().map(Invoice::contractId).distinct().toList()) {
      Dossier dossier = new Dossier(tx, caller, id);
      if (dossier.last(SettleGuarantee.NAME).isPresent()) {
        GuaranteedTerm.of(dossier)
            .forEach(term -> attempt(term, trail -> SettleGuarantee.trueUp(term, trail)));
      }
    }
  }

  private static void decide(Dossier dossier) {
    for (GuaranteedTerm term : GuaranteedTerm.of(dossier)) {
      // A decision that a clerk reversed is the clerk's to make again.
      if (dossier.steps().stream()
          .noneMatch(taken -> taken.step().equals(SettleGuarantee.NAME) && term.isAbout(taken))) {
        attempt(term, trail -> Optional.of(SettleGuarantee.decide(term, Values.NONE, trail)));
      }
    }
  }

  /**
   * A refusal comes before anything is posted, so only the reason for waiting is left to record.
   */
  private static void attempt(GuaranteedTerm term, Function<Trail, Optional<Outcome>> work) {
    Dossier dossier = term.dossier();
    Trail trail = new Trail(dossier);
    try {
      work.apply(trail)
          .ifPresent(outcome -> trail.record(SettleGuarantee.NAME, Values.NONE, outcome.summary()));
    } catch (Conflict conflict) {
      throw conflict;
    } catch (Refusal refusal) {
      Text why =
          Text.of(
              "{0} の返金は未確定です。{1}",
              "The refund for {0} is not decided. {1}", term.days(), refusal.reason());
      if (dossier
          .open(SettleGuarantee.WAITING, SettleGuarantee.NAME)
          .filter(taken -> taken.summary().equals(why))
          .isEmpty()) {
        trail.record(SettleGuarantee.WAITING, Values.NONE, why);
      }
    }
  }

  private static List<Invoice> underGuarantee(Transaction tx, List<Invoice> invoices) {
    Set<String> sets = setsWithAGuarantee(tx);
    return invoices.stream()
        .filter(invoice -> sets.contains(invoice.ratedOn().plan().set()))
        .toList();
  }

  private static Set<String> setsWithAGuarantee(Transaction tx) {
    return tx.sets().all().stream()
        .filter(set -> set.tariff().workflows().guarantee().isPresent())
        .map(InstalledSet::id)
        .collect(Collectors.toSet());
  }

  /** Rules out, from the contract alone, the eleven bills of a year that get no refund. */
  private static boolean mayBeCredited(Transaction tx, Contract contract, Invoice invoice) {
    WorkflowTerms terms = tx.sets().require(contract.set()).tariff().workflows();
    RefundGuarantee rule = terms.guarantee().orElseThrow();
    if (contract.versions().stream()
        .allMatch(version -> rule.yardstick(version.plan().plan()).isEmpty())) {
      return false;
    }
    LocalDate first = invoice.days().first();
    Agreement agreement = Histories.agreement(contract, Values.NONE, first);
    return !terms.contracts().particulars().isEmpty()
        || terms
            .contracts()
            .term(agreement, first)
            .flatMap(now -> terms.contracts().term(agreement, now.days().first().minusDays(1)))
            .filter(past -> rule.creditedUse(past.days()).equals(YearMonth.from(first)))
            .isPresent();
  }
}
