package jp.kenshin.office.bank;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.office.receivables.Posted;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The queue of transfers that the rules could not match (未消込), and a clerk's decisions on them. */
@Component(service = Transfers.class)
public final class Transfers {
  private static final Columns<Incoming> COLUMNS =
      Columns.of(Incoming.class)
          .number("transfer_no", "入金番号", "No.", Incoming::number)
          .date("date", "入金日", "Date", each -> each.transfer().day())
          .text("payer_name", "振込依頼人", "Payer", each -> each.transfer().payerName())
          .text("payer_code", "依頼人コード", "Payer code", each -> each.transfer().payerCode())
          .yen("amount", "金額", "Amount", each -> signed(each, each.transfer().amount()))
          .yen("unmatched", "未消込額", "Unmatched", Transfers::unmatched)
          .coded("state", "状態", "State", Incoming::state)
          .contract(
              each ->
                  each.shares().stream()
                      .map(Incoming.Share::contractId)
                      .collect(Collectors.joining(" ")))
          .words("remark", "理由", "Why", Incoming::remark)
          .text("origin", "仕向店", "Sent from", each -> each.transfer().origin())
          .text("message", "EDI 情報", "Message", each -> each.transfer().message());

  private final Office office;

  @Activate
  public Transfers(@Reference Office office) {
    this.office = office;
  }

  public Listing<Incoming> queue(Caller caller) {
    return COLUMNS.list(Rows.stored(office, caller, tx -> tx.store(IncomingStore.class).waiting()));
  }

  /** Every transfer that was received in a calendar month. */
  public Listing<Incoming> received(Caller caller, YearMonth month) {
    return COLUMNS.list(
        Rows.stored(office, caller, tx -> tx.store(IncomingStore.class).received(Days.of(month))));
  }

  /** The contracts that a transfer might be for, the likeliest first. */
  public Listing<Candidate> candidates(Caller caller, long number) {
    return Candidate.COLUMNS.list(
        office.read(caller, tx -> Candidate.all(tx, caller, require(tx, number))));
  }

  /** Tries the rules on the queue again, as after adding a payer code or issuing an invoice. */
  public Outcome matchAgain(Caller caller) {
    return office.write(
        caller,
        Action.of("bank match", "*"),
        tx -> {
          IncomingBook book = new IncomingBook(tx, caller);
          List<Incoming> queue = book.queue();
          return Outcome.of(
              "{0} 件を消し込みました。未消込は {1} 件です",
              "Matched {0}; {1} still wait",
              queue.size() - book.settle(queue).size(),
              tx.store(IncomingStore.class).waiting().count());
        });
  }

  /** Posts a waiting transfer to a contract. With an amount, the rest goes on waiting. */
  public Outcome assign(Caller caller, long number, String contractId, @Nullable Yen amount) {
    return office.write(
        caller,
        Action.of("bank assign", contractId)
            .detailed("transfer-" + number + (amount == null ? "" : " " + amount)),
        tx -> {
          IncomingBook book = new IncomingBook(tx, caller);
          Incoming notice = requireWaiting(tx, number);
          if (notice.transfer().isCancellation()) {
            throw Refusal.of(
                "{0} は取消通知です。元の入金を bank unassign で戻し、両方を bank dismiss で対象外にしてください",
                "{0} is a cancellation; undo the original with bank unassign, then bank dismiss both",
                number);
          }
          Yen part = amount == null ? notice.left() : amount;
          if (part.compareTo(notice.left()) > 0) {
            throw Refusal.of(
                "入金 {0} の未消込額は {1} 円です",
                "Only {1} yen of transfer {0} is unmatched", number, notice.left());
          }
          List<Posted> posted = new ArrayList<>();
          Incoming marked =
              notice.byHand().in(notice.state(), Text.of("担当者が指定", "assigned by a clerk"));
          Incoming next = book.post(marked, contractId, part, posted::add);
          tx.store(IncomingStore.class).update(next);
          return posted
              .get(0)
              .outcome(
                  Text.of(
                      "入金 {0} の {1} 円を契約 {2} に消し込みました",
                      "Posted {1} yen of transfer {0} to {2}", number, part, contractId))
              .with("unmatched", Text.of("未消込額", "Unmatched"), Cell.yen(next.left()));
        });
  }

  /** Takes what is left of a transfer off the queue, as it is no customer's payment. */
  public Outcome dismiss(Caller caller, long number, String reason) {
    if (reason.isBlank()) {
      throw Refusal.of("対象外とする理由を入力してください", "Give the reason for setting it aside");
    }
    return office.write(
        caller,
        Action.of("bank dismiss", "transfer-" + number).detailed(reason),
        tx -> {
          BankLock.take(tx);
          Incoming notice = requireWaiting(tx, number);
          tx.store(IncomingStore.class)
              .update(notice.byHand().in(Incoming.State.DISMISSED, Text.plain(reason)));
          return Outcome.of(
              "入金 {0} の {1} 円を対象外としました",
              "Set aside {1} yen of transfer {0}", number, notice.left());
        });
  }

  /** Reverses a transfer's payments, or its dismissal, and puts it back in the queue. */
  public Outcome unassign(Caller caller, long number) {
    return office.write(
        caller,
        Action.of("bank unassign", "transfer-" + number),
        tx -> {
          IncomingBook book = new IncomingBook(tx, caller);
          Incoming notice = require(tx, number);
          boolean tookBack =
              notice.transfer().isCancellation() && notice.state() == Incoming.State.MATCHED;
          if (tookBack || notice.state() == Incoming.State.CANCELLED) {
            throw Refusal.of(
                "{0} は銀行が取り消したもので、戻せません",
                "{0} was cancelled by the bank, and cannot be put back", number);
          }
          Text reason = Text.of("担当者が消込を取消", "put back by a clerk");
          tx.store(IncomingStore.class)
              .update(book.unpost(notice, reason).byHand().in(Incoming.State.WAITING, reason));
          return Outcome.of("入金 {0} を未消込に戻しました", "Transfer {0} is back in the queue", number);
        });
  }

  private static Yen unmatched(Incoming notice) {
    return notice.state() == Incoming.State.WAITING ? signed(notice, notice.left()) : Yen.ZERO;
  }

  private static Yen signed(Incoming notice, Yen amount) {
    return notice.transfer().isCancellation() ? amount.negate() : amount;
  }

  private static Incoming require(Transaction tx, long number) {
    return tx.store(IncomingStore.class)
        .find(number)
        .orElseThrow(
            () ->
                Refusal.of(
                    "入金 {0} はありません（一覧は bank queue）",
                    "There is no transfer {0}; see bank queue", number));
  }

  private static Incoming requireWaiting(Transaction tx, long number) {
    Incoming notice = require(tx, number);
    if (notice.state() != Incoming.State.WAITING) {
      throw Refusal.of(
          "入金 {0} はすでに「{1}」です。やり直すには先に bank unassign {0} を実行してください",
          "Transfer {0} is already {1}; to decide again, first run bank unassign {0}",
          number,
          notice.state());
    }
    return notice;
  }
}
