package jp.kenshin.office.steps;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** The four lines of work on a contract. */
public enum Workflow implements Coded {
  CONTRACT("契約", "Contract"),
  DEPOSIT("保証金", "Deposit"),
  SUSPENSION("供給停止", "Suspension"),
  SETTLEMENT("精算", "Settlement");

  private final Text label;

  Workflow(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
