package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.retailers.Retailer;
import jp.kenshin.office.retailers.RetailerStore;

/** Draws up new orders, one for each retailer and day, inside a transaction. */
final class OrderBook {
  private record Heading(String set, LocalDate day) {}

  private final Transaction tx;
  private final Caller caller;
  private final BankOrder.Kind kind;
  private final OrderStore store;
  private final Map<Heading, Order> orders = new HashMap<>();
  private final List<OrderItem> waiting = new ArrayList<>();
  private long lastCustomerNumber;
  private long count;

  OrderBook(Transaction tx, Caller caller, BankOrder.Kind kind) {
    BankLock.take(tx);
    this.tx = tx;
    this.caller = caller;
    this.kind = kind;
    store = tx.store(OrderStore.class);
    lastCustomerNumber = store.lastCustomerNumber();
  }

  /** These contracts' earlier lines, oldest first. */
  Map<String, List<OrderItem>> histories(Collection<String> contractIds) {
    return store.ofContracts(contractIds).stream()
        .collect(Collectors.groupingBy(OrderItem::contractId));
  }

  /** Adds a line, or refuses it for want of an account and leaves all as it was. */
  OrderItem add(Contract contract, List<OrderItem> history, Demanded what) {
    BankAccount account = accountOf(contract);
    if (what.amount().compareTo(BankOrder.Line.MOST) > 0) {
      throw Refusal.of(
          "金額が銀行のファイルの上限（10 桁）を超えます。別の方法で決済してください",
          "the amount exceeds the ten digits of a bank file; settle it another way");
    }
    Order order = orders.computeIfAbsent(new Heading(contract.set(), what.day()), this::open);
    // A bank knows a mandate by this number, so a contract keeps its own for ever.
    String customerNumber =
        history.isEmpty()
            ? String.format(Locale.ROOT, "%020d", ++lastCustomerNumber)
            : history.get(0).line().customerNumber();
    BankOrder.Line line =
        new BankOrder.Line(account, what.amount(), mandate(history, account), customerNumber);
    OrderItem item =
        new OrderItem(
            order,
            contract.id(),
            line,
            what.entries(),
            what.isExcused(),
            OrderItem.State.REQUESTED,
            null);
    waiting.add(item);
    count++;
    return item;
  }

  /** Stores the lines added so far, and returns how many there are in all. */
  long flush() {
    store.add(List.copyOf(waiting));
    waiting.clear();
    return count;
  }

  private BankAccount accountOf(Contract contract) {
    Values values = contract.on(caller.today()).values();
    List<String> missing =
        Stream.concat(BankAccount.FIELDS.stream(), Stream.of(ContractFields.ACCOUNT_NAME))
            .filter(field -> !values.has(field))
            .map(Field::name)
            .toList();
    if (!missing.isEmpty()) {
      throw Refusal.of(
          "契約に口座の情報（{0}）がありません。import contracts で登録してください",
          "the contract has no {0}; supply the account with import contracts",
          String.join(", ", missing));
    }
    return BankAccount.of(values, ContractFields.ACCOUNT_NAME);
  }

  private Order open(Heading key) {
    Retailer retailer = tx.store(RetailerStore.class).require(key.set());
    BankOrder heading =
        new BankOrder(
            kind, retailer.required(Retailer.CONSIGNOR_CODE), retailer.account(), key.day());
    Order order = new Order(tx.nextNumber("bank-order"), key.set(), heading, caller.today(), false);
    store.add(order);
    return order;
  }

  private BankOrder.Mandate mandate(List<OrderItem> history, BankAccount account) {
    if (kind == BankOrder.Kind.REFUND) {
      return BankOrder.Mandate.KNOWN;
    }
    BankOrder.Mandate mandate = BankOrder.Mandate.FIRST;
    for (OrderItem item : history) {
      boolean bankKnewIt =
          item.order().isDebit()
              && item.state() != OrderItem.State.CANCELLED
              && item.answer() != DebitAnswer.NO_ACCOUNT
              && item.answer() != DebitAnswer.NO_MANDATE;
      if (bankKnewIt) {
        mandate =
            item.line().account().equals(account)
                ? BankOrder.Mandate.KNOWN
                : BankOrder.Mandate.CHANGED;
      }
    }
    return mandate;
  }
}
