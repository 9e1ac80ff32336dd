package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.receivables.Accounts;

/**
 * What is to be transferred to one customer.
 *
 * @param deposits returns of deposit that are booked but have not been sent
 */
public record Owed(Contract contract, Yen credit, List<Entry> deposits) {
  private static final Days EVER = new Days(LocalDate.of(1900, 1, 1), LocalDate.of(9999, 12, 31));

  public Yen deposit() {
    return deposits.stream().map(Entry::amount).reduce(Yen.ZERO, Yen::plus);
  }

  public Yen amount() {
    return credit.plus(deposit());
  }

  /** Returned deposits, and the credits that no invoice will use. */
  public static List<Owed> due(Transaction tx, Caller caller) {
    LedgerStore ledger = tx.store(LedgerStore.class);
    SortedSet<String> ids = new TreeSet<>();
    ledger.heads(LedgerStore.Holding.CREDIT).forEach(head -> ids.add(head.contractId()));
    ledger.booked(EntryKind.DEPOSIT_RETURN, EVER).forEach(entry -> ids.add(entry.contractId()));
    return due(tx, caller, ids);
  }

  /** The same, of these contracts only. */
  public static List<Owed> due(Transaction tx, Caller caller, Collection<String> contractIds) {
    return of(tx, caller, new TreeSet<>(contractIds), contract -> isBilledToItsEnd(tx, contract));
  }

  /** All that these customers could be paid, even a running contract's credit. */
  static List<Owed> to(Transaction tx, Caller caller, Collection<String> contractIds) {
    return of(tx, caller, new TreeSet<>(contractIds), contract -> true);
  }

  /** The key of the note that a return of deposit was paid without a bank file. */
  static String paidByHand(Entry deposit) {
    return "paid-by-hand:" + deposit.seq();
  }

  private static List<Owed> of(
      Transaction tx, Caller caller, SortedSet<String> ids, Predicate<Contract> getsCredit) {
    Accounts accounts = new Accounts(tx, caller);
    ContractBook contracts = new ContractBook(tx, caller);
    List<Owed> owed = new ArrayList<>();
    for (String id : ids) {
      Contract contract = contracts.require(id);
      Account account = accounts.read(id);
      Yen credit = getsCredit.test(contract) ? account.credit() : Yen.ZERO;
      owed.add(new Owed(contract, credit, unsent(tx, account)));
    }
    owed.removeIf(each -> each.amount().isZero());
    return owed;
  }

  private static List<Entry> unsent(Transaction tx, Account account) {
    Set<Integer> sent = new HashSet<>();
    for (OrderItem item : tx.store(OrderStore.class).ofContracts(List.of(account.contractId()))) {
      if (!item.order().isDebit() && item.state() != OrderItem.State.CANCELLED) {
        sent.addAll(item.entries());
      }
    }
    return account.standing(EntryKind.DEPOSIT_RETURN).stream()
        .filter(
            entry -> !sent.contains(entry.seq()) && account.withKey(paidByHand(entry)).isEmpty())
        .toList();
  }

  private static boolean isBilledToItsEnd(Transaction tx, Contract contract) {
    return contract.end() != null
        && tx.store(InvoiceStore.class).currentOf(contract.id()).stream()
            .anyMatch(invoice -> contract.hasEndedBy(invoice.days().closing()));
  }
}
