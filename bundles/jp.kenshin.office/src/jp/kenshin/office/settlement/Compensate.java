package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/**
 * Credits a customer for an interruption that was the retailer's fault, within the terms' limit.
 */
public final class Compensate extends Step {
  private static final Provision<Clause> CLAUSE =
      new Provision<>(
          SettlementTerms::compensation,
          Text.of(
              "この約款には賠償の定めがありません。必要なら credit add を使ってください",
              "These terms provide for no compensation; if some is owed, use credit add"));
  private static final EntryKind COMPENSATION = EntryKind.credit("compensation");
  private static final Field DAY = StepFields.on("事故の日", "Day of the interruption").required();

  public Compensate() {
    super(
        Workflow.SETTLEMENT,
        "compensation pay",
        Text.of("当社の責による損害を賠償する", "Compensate for the retailer's fault"),
        "80000 --on 2025-08-05",
        Trait.STANDS_ALONE,
        Trait.NEEDS_APPROVAL);
  }

  @Override
  public List<Field> arguments() {
    return List.of(StepFields.YEN.required());
  }

  @Override
  public List<Field> options() {
    return List.of(DAY);
  }

  @Override
  public void admit(Dossier dossier) {
    CLAUSE.require(dossier);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    LocalDate day = StepFields.suppliedDay(given, dossier);
    for (Taken earlier : dossier.standing(name())) {
      if (earlier.values().date(DAY).equals(day)) {
        throw Refusal.of(
            "{0} の事故は手続 {1} で賠償済みです。額を変えるには先に取り消してください",
            "The interruption of {0} was compensated in step {1}; to change the sum, reverse that first",
            day,
            earlier.number());
      }
    }
    Yen amount = StepFields.yen(given, StepFields.YEN);
    Outcome outcome =
        Outcome.of(
            "{0} の事故について {1} 円を賠償しました",
            "Credited {1} yen for the interruption of {0}", day, amount);
    Optional<WorkedCharge> limit = dossier.terms().settlement().compensationCap(dossier.history());
    if (limit.isPresent()) {
      WorkedCharge cap = limit.get();
      if (amount.compareTo(cap.amount()) > 0) {
        throw Refusal.under(cap.clause(), Text.of("{0}: {1} 円", "{0}: {1} yen", cap, cap.amount()));
      }
      outcome = outcome.with("cap", cap.label(), Cell.yen(cap.amount()), cap.clause());
    }
    trail.post(
        Posting.of(
            COMPENSATION,
            amount,
            Memo.of(
                Text.of("損害の賠償", "Compensation"),
                Text.plain(day.toString()),
                CLAUSE.require(dossier))));
    return trail.withMoney(outcome);
  }
}
