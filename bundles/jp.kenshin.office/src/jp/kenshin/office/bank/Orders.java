package jp.kenshin.office.bank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.documents.OutFolder;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.office.receivables.Accounts;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes, lists and cancels the files for banks: direct-debit requests and refunds. */
@Component(service = Orders.class)
public final class Orders {
  private static final Columns<OrderStore.Summary> ORDERS =
      Columns.of(OrderStore.Summary.class)
          .number("order_no", "依頼番号", "No.", row -> row.order().number())
          .text("tariff_set", "料金セット", "Tariff set", row -> row.order().set())
          .date("date", "指定日", "Date", row -> row.order().day())
          .number("count", "件数", "Lines", OrderStore.Summary::count)
          .yen("amount", "金額", "Amount", OrderStore.Summary::amount)
          .number("requested", "依頼中", "Requested", OrderStore.Summary::requested)
          .number("failed", "不能", "Failed", OrderStore.Summary::failed)
          .date("made", "作成日", "Made", row -> row.order().made())
          .text("file", "ファイル", "File", row -> row.order().fileName());

  static final Columns<OrderItem> ITEMS =
      Columns.of(OrderItem.class)
          .number("order_no", "依頼番号", "No.", item -> item.order().number())
          .date("date", "指定日", "Date", item -> item.order().day())
          .contract(OrderItem::contractId)
          .text("account_name", "口座名義", "Account name", item -> item.line().account().holder())
          .text("account", "口座", "Account", item -> item.line().account().toString())
          .yen("amount", "金額", "Amount", OrderItem::amount)
          .coded("state", "状態", "State", OrderItem::state)
          .cell(
              "answer",
              "銀行の回答",
              "Bank's answer",
              Cell.Kind.TEXT,
              item -> Cell.coded(item.answer()));

  private final Office office;
  private final BankFormat format;

  @Activate
  public Orders(@Reference Office office, @Reference BankFormat format) {
    this.office = office;
    this.format = format;
  }

  public Listing<OrderStore.Summary> list(Caller caller, BankOrder.Kind kind) {
    return ORDERS.list(office.read(caller, tx -> summaries(tx, kind, order -> true)));
  }

  public Listing<OrderItem> items(Caller caller, long number) {
    office.visit(caller, tx -> require(tx, number));
    return ITEMS.list(Rows.stored(office, caller, tx -> tx.store(OrderStore.class).items(number)));
  }

  /** Writes an order's file again, without any line that has been cancelled since. */
  public Outcome copy(Caller caller, long number, Path folder) {
    OutFolder out = new OutFolder(folder, caller);
    return office.write(
        caller,
        Action.of("bank copy", Long.toString(number)),
        tx -> {
          OrderStore.Summary summary = require(tx, number);
          if (summary.requested() == 0) {
            throw nothingRequested(number);
          }
          Outcome outcome =
              Outcome.of("依頼 {0} のファイルを作り直しました", "The file of order {0} is made again", number);
          return write(tx, summary, out, outcome)
              .warning(
                  Text.of(
                      "同じ依頼を銀行へ二度渡さないでください",
                      "Take care that the bank is not given this order twice"));
        });
  }

  /**
   * Cancels the unanswered lines of an order, or one contract's. A debit's debts can then be
   * requested again, and a refund becomes credit again. The bank has to be told apart from this,
   * and may have paid a refund already, so cancelling one needs approval as a credit does.
   */
  public Outcome cancel(Caller caller, long number, @Nullable String contractId) {
    Order order = office.<Order>read(caller, tx -> require(tx, number).order());
    Action action =
        Action.of("bank cancel", Long.toString(number)).detailed(Objects.toString(contractId, ""));
    return office.write(
        caller,
        order.isDebit() ? action : action.needingApproval(),
        tx -> {
          BankLock.take(tx);
          OrderStore store = tx.store(OrderStore.class);
          List<OrderItem> items = new ArrayList<>();
          store.items(number).forEach(items::add);
          items.removeIf(item -> item.state() != OrderItem.State.REQUESTED);
          items.removeIf(item -> contractId != null && !item.contractId().equals(contractId));
          if (items.isEmpty()) {
            throw nothingRequested(number);
          }
          Accounts accounts = new Accounts(tx, caller);
          for (OrderItem item : items) {
            store.update(item.cancelled());
            if (!order.isDebit()) {
              Text reason = Text.of("振込依頼の取消", "the transfer was cancelled");
              accounts
                  .lock(item.contractId())
                  .withKey(order.reference())
                  .ifPresent(refund -> accounts.reverse(item.contractId(), refund.seq(), reason));
            }
          }
          Yen sum = items.stream().map(OrderItem::amount).reduce(Yen.ZERO, Yen::plus);
          return Outcome.of(
                  "依頼 {0} の {1} 件 {2} 円を取り消しました",
                  "Lines of order {0} cancelled: {1}, for {2} yen", number, items.size(), sum)
              .warning(
                  Text.of(
                      "ファイルを銀行へ渡した後であれば、銀行にも取消を依頼してください",
                      "If the bank already has the file, ask it to stop these too"));
        });
  }

  /**
   * Records new orders, and then writes every order of the kind that has no file yet. So a file
   * never exists without its record, and a crash between the two is mended by running again.
   */
  Outcome export(
      Caller caller,
      Action action,
      BankOrder.Kind kind,
      Path folder,
      Consumer<Transaction> recorder) {
    OutFolder out = new OutFolder(folder, caller);
    Outcome preview =
        office.write(
            caller,
            action,
            tx -> {
              recorder.accept(tx);
              return caller.dryRun() ? writeAll(tx, kind, out) : Outcome.of(Text.EMPTY);
            });
    return caller.dryRun()
        ? preview
        : office.write(caller, Action.of("bank write", kind.code()), tx -> writeAll(tx, kind, out));
  }

  private Outcome writeAll(Transaction tx, BankOrder.Kind kind, OutFolder out) {
    BankLock.take(tx);
    List<OrderStore.Summary> due =
        summaries(tx, kind, order -> !order.isWritten()).stream()
            .filter(summary -> summary.requested() > 0)
            .sorted(Comparator.comparing(summary -> summary.order().fileName()))
            .toList();
    Outcome outcome =
        due.isEmpty()
            ? Outcome.of(
                "新しく依頼する{0}はありません。作成済みのファイルは {1} list で確かめられます",
                "There is no new {0} to request; {1} list shows the files made so far",
                kind,
                kind.code())
            : Outcome.of(
                "{0}のファイルを {1} 個作成しました（{2} 件 {3} 円）",
                "Files of {0}s: {1}; lines: {2}; {3} yen",
                kind,
                due.size(),
                Figures.grouped(due.stream().mapToLong(OrderStore.Summary::count).sum()),
                due.stream().map(OrderStore.Summary::amount).reduce(Yen.ZERO, Yen::plus));
    for (OrderStore.Summary summary : due) {
      outcome = write(tx, summary, out, outcome);
    }
    return outcome;
  }

  private Outcome write(
      Transaction tx, OrderStore.Summary summary, OutFolder out, Outcome outcome) {
    OrderStore store = tx.store(OrderStore.class);
    Order order = summary.order();
    BankFormat.Lines lines =
        visitor ->
            store
                .items(order.number())
                .forEach(
                    item -> {
                      if (item.state() != OrderItem.State.CANCELLED) {
                        visitor.accept(item.line());
                      }
                    });
    Path file =
        out.writeDurably(order.fileName(), stream -> format.write(order.heading(), lines, stream));
    store.markWritten(order.number());
    Text label =
        Text.of(
            "依頼 {0}（{1}、{2} 件）",
            "Order {0} for {1}, lines: {2}", order.number(), order.day(), summary.count());
    return outcome.with("order", label, Cell.yen(summary.amount()), Text.plain(file.toString()));
  }

  private static List<OrderStore.Summary> summaries(
      Transaction tx, BankOrder.Kind kind, Predicate<Order> wanted) {
    OrderStore store = tx.store(OrderStore.class);
    List<Order> all = new ArrayList<>();
    store.orders(kind).forEach(all::add);
    return all.stream().filter(wanted).map(store::summary).toList();
  }

  private static OrderStore.Summary require(Transaction tx, long number) {
    OrderStore store = tx.store(OrderStore.class);
    return store
        .find(number)
        .map(store::summary)
        .orElseThrow(
            () ->
                Refusal.of(
                    "依頼 {0} はありません（一覧は debit list と refund list）",
                    "There is no order {0}; see debit list and refund list", number));
  }

  private static Refusal nothingRequested(long number) {
    return Refusal.of(
        "依頼 {0} に、該当する依頼中の明細はありません。bank order {0} で確かめてください",
        "Order {0} has no such line that is still requested; see bank order {0}", number);
  }
}
