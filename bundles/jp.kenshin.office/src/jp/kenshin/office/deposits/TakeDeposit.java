package jp.kenshin.office.deposits;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Books a deposit that the customer has paid, or an addition to it. */
public final class TakeDeposit extends Step {
  public static final String TAKE = "deposit take";
  public static final String TOP_UP = "deposit top-up";

  private TakeDeposit(String name, Text label) {
    super(Workflow.DEPOSIT, name, label, "24000 --expected-monthly 8000");
  }

  public static TakeDeposit first() {
    return new TakeDeposit(TAKE, Text.of("保証金を預かる", "Take a deposit"));
  }

  public static TakeDeposit topUp() {
    return new TakeDeposit(TOP_UP, Text.of("保証金を追加で預かる", "Top up the deposit"));
  }

  @Override
  public List<Field> arguments() {
    return List.of(StepFields.YEN.required());
  }

  @Override
  public List<Field> options() {
    return List.of(Deposit.EXPECTED_MONTHLY);
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.running();
    Deposit.terms(dossier);
    if (name().equals(TOP_UP)) {
      Deposit.requireHeld(dossier);
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    Yen asked = RequestDeposit.outstanding(dossier);
    return asked.isZero()
        ? Deposit.suggestMonthly(dossier)
        : dossier
            .last(RequestDeposit.NAME)
            .orElseThrow()
            .values()
            .only(options())
            .with(StepFields.YEN.name(), Long.toString(asked.value()));
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Yen amount = StepFields.yen(given, StepFields.YEN);
    Outcome outcome =
        Deposit.withinCap(
            dossier, given, Text.of("保証金 {0} 円を預かりました", "Took a deposit of {0} yen", amount));
    Deposit.refuseRepeat(dossier, name(), given);
    Memo why =
        Memo.of(Text.of("保証金の預り", "Deposit taken"), Text.EMPTY, Deposit.terms(dossier).capClause());
    trail.post(Posting.of(EntryKind.DEPOSIT, amount, why));
    return trail
        .withMoney(outcome)
        .with("held", Text.of("預り残高", "Deposit held"), Cell.yen(dossier.account().deposit()));
  }
}
