package jp.kenshin.office.suspensions;

import java.util.List;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.steps.Dossier;

/** Whether a contract's supply is stopped, or about to be. */
public enum SuspensionState implements Coded {
  NONE("停止なし", "not suspended"),
  NOTICED("予告中", "notice given"),
  MATURED("予告期間満了", "notice has matured"),
  SUSPENDED("停止中", "suspended");

  private final Text label;

  SuspensionState(String ja, String en) {
    label = Text.of(ja, en);
  }

  public static SuspensionState of(Dossier dossier) {
    if (dossier.findContract().filter(contract -> contract.suppliesOn(dossier.today())).isEmpty()) {
      return NONE;
    }
    if (Suspension.current(dossier).isPresent()) {
      return SUSPENDED;
    }
    List<PendingNotice> notices = PendingNotice.all(dossier);
    if (notices.isEmpty()) {
      return NONE;
    }
    return notices.stream().anyMatch(notice -> notice.hasMatured(dossier.today()))
        ? MATURED
        : NOTICED;
  }

  @Override
  public Text label() {
    return label;
  }
}
