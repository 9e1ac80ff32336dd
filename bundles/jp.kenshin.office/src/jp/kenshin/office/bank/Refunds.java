package jp.kenshin.office.bank;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.documents.Setbacks;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.reference.References;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Pays customers' credit and deposits back by bulk transfer (総合振込). */
@Component(service = Refunds.class)
public final class Refunds {
  private static final int SUMS_SHOWN = 10;
  private static final EntryKind PAID_BY_HAND =
      new EntryKind("paid-by-hand", Effect.NOTE, LedgerAccount.CLEARING);
  private static final Columns<Owed> COLUMNS =
      Columns.of(Owed.class)
          .contract(owed -> owed.contract().id())
          .text(
              "customer_name", "契約者名", "Customer", owed -> owed.contract().latest().customerName())
          .date("end", "供給終了日", "End", owed -> owed.contract().end())
          .yen("credit", "過入金", "Credit", Owed::credit)
          .yen("deposit", "保証金の返還", "Deposit", Owed::deposit)
          .yen("amount", "返金額", "Amount", Owed::amount);

  private final Office office;
  private final Orders orders;

  @Activate
  public Refunds(@Reference Office office, @Reference Orders orders) {
    this.office = office;
    this.orders = orders;
  }

  /** What an export would pay if no contract were named. */
  public Listing<Owed> due(Caller caller) {
    return COLUMNS.list(office.read(caller, tx -> Owed.due(tx, caller)));
  }

  /**
   * Books the refunds and writes a file for each retailer.
   *
   * @param contractIds whom to pay, running contracts too; empty for all that is {@link #due}
   * @param day null for the next bank day
   */
  public BatchResult export(
      Caller caller, List<String> contractIds, @Nullable LocalDate day, Path folder) {
    Function<Transaction, List<Owed>> owed =
        tx -> contractIds.isEmpty() ? Owed.due(tx, caller) : Owed.to(tx, caller, contractIds);
    List<Owed> planned = office.read(caller, owed);
    Action action = actionFor(caller, planned);
    Setbacks setbacks = new Setbacks();
    return setbacks.of(
        orders.export(
            caller,
            action,
            BankOrder.Kind.REFUND,
            folder,
            tx -> {
              OrderBook book = new OrderBook(tx, caller, BankOrder.Kind.REFUND);
              Accounts accounts = new Accounts(tx, caller);
              // Or a return of deposit could be reversed while it is being sent.
              planned.forEach(each -> accounts.lock(each.contract().id()));
              List<Owed> now = owed.apply(tx);
              if (!actionFor(caller, now).equals(action)) {
                throw new Conflict(null);
              }
              LocalDate when = transferDay(tx, caller, day);
              now.forEach(each -> pay(each, when, book, accounts, setbacks));
              setbacks.refuseIfNothingBut(book.flush());
            }));
  }

  /** Notes that a contract's returned deposit was paid some other way, so that no file pays it. */
  public Outcome skip(Caller caller, String contractId) {
    return office.write(
        caller,
        Action.of("refund skip", contractId),
        tx -> {
          BankLock.take(tx);
          Accounts accounts = new Accounts(tx, caller);
          accounts.lock(contractId);
          Memo why = Memo.of(Text.of("保証金の返還は別途支払済み", "The returned deposit was paid by hand"));
          Yen sum = Yen.ZERO;
          for (Owed owed : Owed.to(tx, caller, List.of(contractId))) {
            for (Entry deposit : owed.deposits()) {
              accounts.post(
                  contractId,
                  Posting.of(PAID_BY_HAND, Yen.ZERO, why)
                      .concerning(deposit.seq())
                      .key(Owed.paidByHand(deposit)));
              sum = sum.plus(deposit.amount());
            }
          }
          return Outcome.of(
              "契約 {0} の保証金の返還 {1} 円を、振込ファイルの対象から外しました",
              "{1} yen of returned deposit of {0} will go into no bank file", contractId, sum);
        });
  }

  /** An approval holds for exactly these sums and accounts, which the digest stands for. */
  private static Action actionFor(Caller caller, List<Owed> owed) {
    List<String> sums =
        owed.stream().map(each -> each.contract().id() + " " + each.amount()).toList();
    List<String> accounts =
        owed.stream()
            .map(each -> BankAccount.digits(each.contract().on(caller.today()).values()))
            .toList();
    Yen total = owed.stream().map(Owed::amount).reduce(Yen.ZERO, Yen::plus);
    String shown = sums.stream().limit(SUMS_SHOWN).collect(Collectors.joining("; "));
    Action action =
        Action.of("refund export", "¥" + total + " (" + owed.size() + ")")
            .detailed(shown + " #" + Digests.of(sums + " " + accounts).substring(0, 8));
    return owed.isEmpty() ? action : action.needingApproval();
  }

  private static void pay(
      Owed owed, LocalDate day, OrderBook book, Accounts accounts, Setbacks setbacks) {
    String id = owed.contract().id();
    List<Integer> deposits = owed.deposits().stream().map(Entry::seq).toList();
    List<OrderItem> history = book.histories(List.of(id)).getOrDefault(id, List.of());
    Order order;
    try {
      order =
          book.add(owed.contract(), history, new Demanded(day, owed.amount(), deposits, false))
              .order();
    } catch (Refusal refusal) {
      setbacks.hold(id, refusal.reason());
      return;
    }
    if (owed.credit().isPositive()) {
      accounts.refund(id, owed.credit(), order.reference(), order.reference());
    }
  }

  private static LocalDate transferDay(Transaction tx, Caller caller, @Nullable LocalDate named) {
    JapanCalendar calendar = References.calendar(tx);
    LocalDate next = calendar.bankDayOnOrAfter(caller.today().plusDays(1));
    if (named != null && (named.isBefore(caller.today()) || !calendar.isBankDay(named))) {
      throw Refusal.of(
          "振込日 {0} は、業務日付以降の銀行営業日にしてください（次は {1}）",
          "The day of transfer, {0}, must be a bank day that has not passed; the next is {1}",
          named,
          next);
    }
    return named == null ? next : named;
  }
}
