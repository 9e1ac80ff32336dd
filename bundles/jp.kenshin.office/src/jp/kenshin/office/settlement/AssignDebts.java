package jp.kenshin.office.settlement;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Assigns the open debts to somebody else, who from then on owes them to the retailer. */
public final class AssignDebts extends Step {
  private static final Provision<Clause> CLAUSE =
      new Provision<>(
          SettlementTerms::assignment,
          Text.of("この約款には債権譲渡の定めがありません", "These terms provide for no assignment of receivables"));
  private static final EntryKind ASSIGNED =
      new EntryKind("assigned", Effect.RELEASE, LedgerAccount.ASSIGNED);
  private static final Field TO = Field.of("to", "譲渡先", "Assignee", FieldType.TEXT).required();

  public AssignDebts() {
    super(
        Workflow.SETTLEMENT,
        "debts assign",
        Text.of("債権を譲渡する", "Assign the receivables"),
        "--to \"Sales Agent Ltd\"",
        Trait.STANDS_ALONE,
        Trait.NEEDS_APPROVAL);
  }

  @Override
  public List<Field> options() {
    return List.of(TO);
  }

  @Override
  public void admit(Dossier dossier) {
    CLAUSE.require(dossier);
    if (dossier.account().debts().isEmpty()) {
      throw Refusal.of("契約 {0} に未収の債権はありません", "Nothing is owed under {0}", dossier.id());
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Memo why =
        Memo.of(
            Text.of("債権譲渡", "Receivable assigned"),
            Text.plain(given.text(TO)),
            CLAUSE.require(dossier));
    Account account = dossier.account();
    account
        .debts()
        .forEach(debt -> trail.track(dossier.accounts().release(debt, ASSIGNED, debt.open(), why)));
    return trail.withMoney(
        Outcome.of(
            "債権 {0} 円を {1} に譲渡しました",
            "Assigned {0} yen of receivables to {1}", account.balance(), given.text(TO)));
  }
}
