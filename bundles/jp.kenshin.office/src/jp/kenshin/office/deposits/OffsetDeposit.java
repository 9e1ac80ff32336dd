package jp.kenshin.office.deposits;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Sets the deposit against debt: what is overdue or, once the contract has ended, all of it. */
public final class OffsetDeposit extends Step {
  public OffsetDeposit() {
    super(
        Workflow.DEPOSIT,
        "deposit offset",
        Text.of("保証金を未払金に充当する", "Set the deposit against debt"),
        "");
  }

  @Override
  public List<Field> options() {
    return List.of(StepFields.YEN);
  }

  @Override
  public void admit(Dossier dossier) {
    DepositTerms terms = Deposit.terms(dossier);
    if (!terms.offsetWhileRunning() && !dossier.contract().hasEndedBy(dossier.today())) {
      throw Refusal.under(
          terms.offsetClause(),
          Text.of(
              "保証金を充当できるのは契約の終了後です",
              "the deposit can be set against debt only after the contract has ended"));
    }
    if (most(dossier).isZero()) {
      throw Refusal.under(
          terms.offsetClause(),
          Text.of("支払期日を過ぎた債務がありません", "no debt is overdue, so there is nothing to set it against"));
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    return Values.of(StepFields.YEN.name(), Long.toString(most(dossier).value()));
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Yen most = most(dossier);
    Yen amount = StepFields.findYen(given, StepFields.YEN).orElse(most);
    if (amount.compareTo(most) > 0) {
      throw StepFields.YEN.refuse(
          Text.of("充当できるのは {0} 円までです", "at most {0} yen can be set off", most));
    }
    Deposit.refuseRepeat(dossier, name(), given);
    Deposit deposit = new Deposit(dossier, trail);
    deposit.setOff(deposit.release(amount, dossier.today()));
    return trail
        .withMoney(
            Outcome.of("保証金 {0} 円を充当しました", "Set {0} yen of the deposit against debt", amount))
        .with("held", Text.of("預り残高", "Deposit held"), Cell.yen(dossier.account().deposit()));
  }

  private static Yen most(Dossier dossier) {
    Yen held = Deposit.requireHeld(dossier);
    Account account = dossier.account();
    boolean ended = dossier.contract().hasEndedBy(dossier.today());
    return held.min(
        ended ? account.balance().max(Yen.ZERO) : account.overdueTotal(dossier.today()));
  }
}
