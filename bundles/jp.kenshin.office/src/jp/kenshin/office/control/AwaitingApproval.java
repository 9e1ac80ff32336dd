package jp.kenshin.office.control;

import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** An action was not taken, and a request for its approval is waiting. */
public final class AwaitingApproval extends Refusal {
  private static final long serialVersionUID = 1L;

  private final long number;

  AwaitingApproval(Request request) {
    super(
        Text.of(
            "「{0}」には別の人の承認が必要なため、まだ実行していません。承認依頼 {1} が承認されたら（approval grant {1}）、同じ操作をもう一度行ってください",
            "\"{0}\" needs a second person's approval, and has not been done. Once request {1} is approved (approval grant {1}), do the same again",
            request.what(),
            request.number()));
    number = request.number();
  }

  public long number() {
    return number;
  }
}
