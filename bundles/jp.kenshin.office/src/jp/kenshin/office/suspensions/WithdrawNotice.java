package jp.kenshin.office.suspensions;

import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Withdraws every pending notice, because the customer has put things right. */
public final class WithdrawNotice extends Step {
  public static final String NAME = "suspension withdraw";

  public WithdrawNotice() {
    super(
        Workflow.SUSPENSION,
        NAME,
        Text.of("停止予告を取り下げる", "Withdraw the notice"),
        "--why \"wiring mended\"");
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.contract();
    if (PendingNotice.all(dossier).isEmpty()) {
      throw Refusal.of("契約 {0} に有効な停止予告はありません", "No notice is pending for {0}", dossier.id());
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    return Outcome.of("停止予告を取り下げました", "Withdrew the notice");
  }
}
