package jp.kenshin.office.bank;

import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One contract's line of an order.
 *
 * @param entries in the ledger: the ids of the debts that a debit is for, or the returns of deposit
 *     that a refund pays
 * @param isExcused whether a debit comes after the due date through no fault of the customer's
 * @param answer null until the bank has given one
 */
public record OrderItem(
    Order order,
    String contractId,
    BankOrder.Line line,
    List<Integer> entries,
    boolean isExcused,
    State state,
    @Nullable DebitAnswer answer) {

  /** How far a line has come. A bank gives no answer to a refund, which stays requested. */
  public enum State implements Coded {
    REQUESTED(Text.of("依頼中", "requested")),
    PAID(Text.of("振替済", "paid")),
    FAILED(Text.of("振替不能", "failed")),
    CANCELLED(Text.of("取消", "cancelled"));

    private final Text label;

    State(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  public Yen amount() {
    return line.amount();
  }

  boolean isOpenDebit() {
    return order.isDebit() && state == State.REQUESTED;
  }

  OrderItem answered(DebitAnswer said) {
    State next = said == DebitAnswer.PAID ? State.PAID : State.FAILED;
    return new OrderItem(order, contractId, line, entries, isExcused, next, said);
  }

  OrderItem cancelled() {
    return new OrderItem(order, contractId, line, entries, isExcused, State.CANCELLED, answer);
  }
}
