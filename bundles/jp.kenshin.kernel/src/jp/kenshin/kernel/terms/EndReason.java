package jp.kenshin.kernel.terms;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** Why a contract ends. */
public enum EndReason implements Coded {
  CUSTOMER("お客さまの申出", "the customer's notice"),
  MOVE("引越し", "a move"),
  EXPIRY("期間満了", "not renewed"),
  BREACH("お客さまの違反による解除", "the customer's breach"),
  VACATED("無断転居", "left without notice"),
  ANTISOCIAL("反社会的勢力の排除", "ties to antisocial forces"),
  RETAILER("当社の申出", "the retailer's notice"),
  RETAILER_BREACH("当社の違反による解除", "the retailer's breach"),
  DISASTER("非常変災・不可抗力", "a disaster");

  private final Text label;

  EndReason(String ja, String en) {
    label = Text.of(ja, en);
  }

  /** Whether the customer chose to leave. */
  public boolean isCustomersChoice() {
    return this == CUSTOMER || this == MOVE;
  }

  @Override
  public Text label() {
    return label;
  }
}
