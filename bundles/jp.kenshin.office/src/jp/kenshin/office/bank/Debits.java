package jp.kenshin.office.bank;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.documents.MonthOfInvoices;
import jp.kenshin.office.documents.Setbacks;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Ledger;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.reference.References;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Requests direct debits (口座振替). */
@Component(service = Debits.class)
public final class Debits {
  private final Office office;
  private final Orders orders;

  @Activate
  public Debits(@Reference Office office, @Reference Orders orders) {
    this.office = office;
    this.orders = orders;
  }

  /**
   * Writes a file for each retailer and debit date. Repeated, it asks only for what no open request
   * covers, such as a debit that failed.
   *
   * @param day the earliest debit date; null for each invoice's due date
   */
  public BatchResult export(Caller caller, YearMonth month, @Nullable LocalDate day, Path folder) {
    if (day != null && day.isBefore(caller.today())) {
      throw Refusal.of(
          "振替日 {0} は業務日付 {1} 以降にしてください",
          "The debit date {0} must be on or after the business date {1}", day, caller.today());
    }
    Setbacks setbacks = new Setbacks();
    return setbacks.of(
        orders.export(
            caller,
            Action.of("debit export", month.toString()),
            BankOrder.Kind.DEBIT,
            folder,
            tx -> {
              DebitRule rule = new DebitRule(month, caller.today(), day, References.calendar(tx));
              OrderBook book = new OrderBook(tx, caller, BankOrder.Kind.DEBIT);
              AtomicLong concerned = new AtomicLong();
              MonthOfInvoices.read(tx, month)
                  .forEachChunk(
                      caller,
                      Text.of("口座振替を作成中", "Requesting debits"),
                      ids -> concerned.addAndGet(request(tx, caller, ids, rule, book, setbacks)));
              setbacks.refuseIfNothingBut(concerned.get() - setbacks.held());
            }));
  }

  /** The debits that failed and are neither paid nor requested again, with the bank's reasons. */
  public Listing<OrderItem> failures(Caller caller) {
    return Orders.ITEMS.list(office.read(caller, tx -> failures(tx, caller)));
  }

  /** The same, inside a transaction: each contract's latest. */
  public static List<OrderItem> failures(Transaction tx, Caller caller) {
    OrderStore store = tx.store(OrderStore.class);
    Map<String, OrderItem> latest = new LinkedHashMap<>();
    store.failures().forEach(item -> latest.putIfAbsent(item.contractId(), item));
    Set<String> asked = new HashSet<>();
    for (OrderItem other : store.ofContracts(latest.keySet())) {
      OrderItem failed = Objects.requireNonNull(latest.get(other.contractId()));
      if (other.isOpenDebit() && !Collections.disjoint(other.entries(), failed.entries())) {
        asked.add(other.contractId());
      }
    }
    Ledger ledger = new Ledger(tx, caller);
    return latest.values().stream()
        .filter(item -> !asked.contains(item.contractId()))
        .filter(
            item ->
                ledger.read(item.contractId()).debts().stream()
                    .anyMatch(debt -> item.entries().contains(debt.id())))
        .toList();
  }

  /** Returns how many of these contracts pay by debit. */
  private static int request(
      Transaction tx,
      Caller caller,
      List<String> ids,
      DebitRule rule,
      OrderBook book,
      Setbacks setbacks) {
    SortedMap<String, Contract> contracts = new TreeMap<>(tx.store(ContractStore.class).find(ids));
    contracts.values().removeIf(each -> each.on(caller.today()).payment() != PaymentMethod.DEBIT);
    Map<String, List<OrderItem>> histories = book.histories(contracts.keySet());
    Ledger ledger = new Ledger(tx, caller);
    for (Contract contract : contracts.values()) {
      List<OrderItem> history = histories.getOrDefault(contract.id(), List.of());
      try {
        Account account = ledger.read(contract.id());
        rule.of(account, history)
            .map(what -> book.add(contract, history, what))
            .ifPresent(
                item -> {
                  warnIfLate(item, account, setbacks);
                  warnIfHopeless(item, history, setbacks);
                });
      } catch (Refusal refusal) {
        setbacks.hold(contract.id(), refusal.reason());
      }
    }
    book.flush();
    return contracts.size();
  }

  private static void warnIfLate(OrderItem item, Account account, Setbacks setbacks) {
    if (account.overdue(item.order().made()).stream()
        .anyMatch(debt -> item.entries().contains(debt.id()))) {
      setbacks.warn(
          item.contractId(),
          Text.of(
              "支払期日を過ぎた料金を {0} の振替に含めました",
              "the debit of {0} includes charges that are past their due date",
              item.order().day()));
    }
  }

  private static void warnIfHopeless(OrderItem item, List<OrderItem> history, Setbacks setbacks) {
    if (history.isEmpty()) {
      return;
    }
    OrderItem last = history.get(history.size() - 1);
    DebitAnswer answer = last.answer();
    if (answer != null
        && answer.willRecur()
        && last.line().account().equals(item.line().account())) {
      setbacks.warn(
          item.contractId(),
          Text.of(
              "前回「{0}」で振替不能となった口座に、もう一度依頼しました。口座か支払方法を確かめてください",
              "requested again, though the last debit of this account failed ({0});"
                  + " check the account or the payment method",
              answer));
    }
  }
}
