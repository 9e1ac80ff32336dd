package jp.kenshin.office.settlement;

import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.steps.Dossier;

/** How near a contract's account is to being closed. */
public enum SettlementState implements Coded {
  RUNNING("契約継続中", "not ended"),
  AWAITING_BILL("最終請求待ち", "waiting for the last bill"),
  READY("精算可能", "ready to settle"),
  TO_COLLECT("精算済み・入金待ち", "settled, with a balance to collect"),
  TO_REFUND("精算済み・返金待ち", "settled, with a balance to refund"),
  CLOSED("精算完了", "closed");

  private final Text label;

  SettlementState(String ja, String en) {
    label = Text.of(ja, en);
  }

  public static SettlementState of(Dossier dossier) {
    if (dossier.findContract().filter(contract -> contract.hasEndedBy(dossier.today())).isEmpty()) {
      return RUNNING;
    }
    if (dossier.last(Dossier.SETTLEMENT).isEmpty()) {
      return Settle.unbilled(dossier).isPresent() ? AWAITING_BILL : READY;
    }
    Yen balance = dossier.account().balance();
    if (balance.isZero()) {
      return CLOSED;
    }
    return balance.isPositive() ? TO_COLLECT : TO_REFUND;
  }

  @Override
  public Text label() {
    return label;
  }
}
