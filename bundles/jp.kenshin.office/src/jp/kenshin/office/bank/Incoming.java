package jp.kenshin.office.bank;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/**
 * A bank's notice of a transfer, and what the office has made of it.
 *
 * @param shares the payments that were posted for it
 * @param remark why it waits, or why it was set aside
 * @param isByHand whether a clerk has dealt with it, after which no rule touches it
 */
public record Incoming(
    long number,
    Transfer transfer,
    State state,
    List<Share> shares,
    Text remark,
    boolean isByHand) {

  /** How far a notice has come. */
  public enum State implements Coded {
    WAITING(Text.of("未消込", "waiting")),
    MATCHED(Text.of("消込済", "matched")),
    DISMISSED(Text.of("対象外", "set aside")),
    CANCELLED(Text.of("銀行が取消", "cancelled by the bank"));

    private final Text label;

    State(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** A payment, by its contract and its entry in that contract's ledger. */
  public record Share(String contractId, int entry, Yen amount) {}

  /** What has not been posted to any contract. */
  public Yen left() {
    return shares.stream().map(Share::amount).reduce(transfer.amount(), Yen::minus);
  }

  Incoming sharing(Share share) {
    List<Share> more = Stream.concat(shares.stream(), Stream.of(share)).toList();
    State next = share.amount().equals(left()) ? State.MATCHED : State.WAITING;
    return new Incoming(number, transfer, next, more, remark, isByHand);
  }

  Incoming unshared() {
    return new Incoming(number, transfer, state, List.of(), remark, isByHand);
  }

  Incoming in(State next, Text why) {
    return new Incoming(number, transfer, next, shares, why, isByHand);
  }

  Incoming byHand() {
    return new Incoming(number, transfer, state, shares, remark, true);
  }
}
