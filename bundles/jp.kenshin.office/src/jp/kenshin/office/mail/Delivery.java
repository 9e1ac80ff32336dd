package jp.kenshin.office.mail;

import java.time.Instant;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/**
 * One attempt to send one edition of a document.
 *
 * @param attempt counted from 1 for each document
 * @param detail the server's words or the fault, or empty
 */
public record Delivery(
    String document,
    int attempt,
    int edition,
    String contractId,
    String address,
    State state,
    Instant at,
    String user,
    String detail) {

  /** How far an attempt came. */
  public enum State implements Coded {
    /** Begun, with no answer recorded: it may have arrived, so only a person may repeat it. */
    UNCERTAIN(Text.of("結果不明", "uncertain")),
    SENT(Text.of("送信済", "sent")),
    /** The server certainly did not take it, so the next run tries again. */
    FAILED(Text.of("送信失敗", "failed"));

    private final Text label;

    State(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  Delivery ended(Mailer.Receipt receipt) {
    return new Delivery(
        document,
        attempt,
        edition,
        contractId,
        address,
        receipt.state(),
        at,
        user,
        receipt.detail());
  }
}
