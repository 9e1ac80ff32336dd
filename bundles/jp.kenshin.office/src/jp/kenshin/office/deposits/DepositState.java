package jp.kenshin.office.deposits;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.steps.Dossier;

/** Where a contract's deposit stands. */
public enum DepositState implements Coded {
  NONE("なし", "none"),
  REQUESTED("請求中", "requested"),
  HELD("預り中", "held"),
  TO_RETURN("返還待ち", "to be returned"),
  RELEASED("返還・充当済み", "returned or set off");

  private final Text label;

  DepositState(String ja, String en) {
    label = Text.of(ja, en);
  }

  public static DepositState of(Dossier dossier) {
    Account account = dossier.account();
    boolean ended = dossier.findContract().filter(c -> c.hasEndedBy(dossier.today())).isPresent();
    if (!ended && RequestDeposit.outstanding(dossier).isPositive()) {
      return REQUESTED;
    }
    if (account.deposit().isPositive()) {
      return ended ? TO_RETURN : HELD;
    }
    return account.standing(EntryKind.DEPOSIT).isEmpty() ? NONE : RELEASED;
  }

  @Override
  public Text label() {
    return label;
  }
}
