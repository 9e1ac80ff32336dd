package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Payment;

/** Applies a bank's direct-debit results to the lines that they answer. */
final class DebitResults {
  private static final int CHUNK = 500;
  private static final EntryKind FAILED =
      new EntryKind("debit-failed", Effect.NOTE, LedgerAccount.CLEARING);

  private record Numbered(long record, DebitResult result) {}

  private final Batch batch;
  private final BankTally tally;
  private final LocalDate today;
  private final OrderStore store;
  private final Accounts accounts;
  private final Map<String, Numbered> waiting = new LinkedHashMap<>();
  private final SortedSet<LocalDate> daysOfGroup = new TreeSet<>();
  private final SortedSet<Long> orders = new TreeSet<>();

  DebitResults(Batch batch, BankTally tally) {
    this.tally = tally;
    this.batch = batch;
    today = batch.caller().today();
    store = batch.tx().store(OrderStore.class);
    accounts = new Accounts(batch.tx(), batch.caller());
  }

  void accept(long record, DebitResult result) {
    // Some banks give the number back without its leading zeros.
    String number = "0".repeat(20 - result.customerNumber().length()) + result.customerNumber();
    if (waiting.containsKey(number) || waiting.size() == CHUNK) {
      flush();
    }
    waiting.put(number, new Numbered(record, result));
  }

  void endOfGroup() {
    flush();
    // A heading has no year, so an old file could otherwise answer this year's equal amounts.
    if (daysOfGroup.size() > 1) {
      throw Refusal.of(
          "明細が {0} と {1} の両方の依頼に当たります。前の年の結果ファイルでないか確かめてください",
          "its lines answer requests of both {0} and {1}; it may be an earlier year's file",
          daysOfGroup.first(),
          daysOfGroup.last());
    }
    if (!daysOfGroup.isEmpty() && daysOfGroup.first().isAfter(today)) {
      batch.warn(
          0,
          Text.of(
              "振替日 {0} が業務日付より後なので、入金日を {1} としました",
              "the debit date {0} is after the business date, so payments are dated {1}",
              daysOfGroup.first(),
              today));
    }
    daysOfGroup.clear();
  }

  void finish() {
    for (long number : orders) {
      store
          .find(number)
          .map(store::summary)
          .filter(summary -> summary.requested() > 0)
          .ifPresent(
              summary ->
                  batch.warn(
                      0,
                      Text.of(
                          "依頼 {0} には、結果のない明細がまだ {1} 件あります（bank order {0}）",
                          "order {0} still has lines without a result ({1}); see bank order {0}",
                          number,
                          summary.requested())));
    }
  }

  private void flush() {
    Map<String, List<OrderItem>> known =
        store.ofCustomerNumbers(waiting.keySet()).stream()
            .collect(Collectors.groupingBy(item -> item.line().customerNumber()));
    waiting.forEach(
        (number, line) -> {
          try {
            apply(line, answered(line.result(), known.getOrDefault(number, List.of())));
          } catch (Refusal refusal) {
            batch.reject(new Problem(line.record(), "", "", refusal.reason()));
          }
        });
    waiting.clear();
  }

  private OrderItem answered(DebitResult result, List<OrderItem> items) {
    List<OrderItem> ofDay =
        items.stream()
            .filter(item -> item.order().isDebit())
            .filter(item -> item.order().heading().consignorCode().equals(result.consignorCode()))
            .filter(item -> MonthDay.from(item.order().day()).equals(result.day()))
            .toList();
    if (ofDay.isEmpty()) {
      throw Refusal.of(
          "委託者 {0}、振替日 {1}/{2}、顧客番号「{3}」の依頼はありません。別のシステムの依頼であれば、入金は pay で入力してください",
          "there is no request of consignor {0} for {1}/{2} with customer number \"{3}\";"
              + " if another system made it, enter the payment with pay",
          result.consignorCode(),
          result.day().getMonthValue(),
          result.day().getDayOfMonth(),
          result.customerNumber());
    }
    boolean wasStopped = result.answer() == DebitAnswer.STOPPED_BY_US;
    OrderItem last = ofDay.get(ofDay.size() - 1);
    return ofDay.stream()
        .filter(item -> item.amount().equals(result.amount()))
        .max(
            Comparator.comparing((OrderItem item) -> !item.order().day().isAfter(today))
                .thenComparing(item -> item.order().day())
                .thenComparing(item -> item.answer() == result.answer())
                .thenComparing(item -> wasStopped == (item.state() == OrderItem.State.CANCELLED))
                .thenComparing(item -> item.order().number()))
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} の金額 {1} 円が、依頼した {2} 円と違います。銀行に確かめてください",
                    "the amount for {0} is {1} yen, but {2} was requested; ask the bank",
                    last.contractId(),
                    result.amount(),
                    last.amount()));
  }

  private void apply(Numbered line, OrderItem item) {
    DebitAnswer answer = line.result().answer();
    daysOfGroup.add(item.order().day());
    orders.add(item.order().number());
    if (answer == item.answer()) {
      batch.unchanged();
      return;
    }
    if (item.state() == OrderItem.State.PAID) {
      throw Refusal.of(
          "契約 {0} は振替済の結果を取込済みですが、このファイルでは「{1}」です。どちらが正しいか銀行に確かめ、必要なら入金を reverse で取り消してください",
          "{0} was paid by an earlier result, but this one says \"{1}\"; ask the bank which is"
              + " right, and if need be undo the payment with reverse",
          item.contractId(),
          answer);
    }
    store.update(item.answered(answer));
    batch.added();
    tally.add(
        answer == DebitAnswer.PAID ? BankTally.Item.DEBITED : BankTally.Item.FAILED, item.amount());
    if (answer == DebitAnswer.PAID) {
      pay(line.record(), item);
    } else {
      noteFailure(line.record(), item, answer);
    }
  }

  private void pay(long record, OrderItem item) {
    Order order = item.order();
    Channel channel = item.isExcused() ? Channel.LATE_DEBIT : Channel.DEBIT;
    LocalDate day = order.day().isAfter(today) ? today : order.day();
    accounts.pay(
        item.contractId(),
        new Payment(item.amount(), day, channel, order.reference(), order.reference()));
    if (item.state() != OrderItem.State.REQUESTED) {
      batch.warn(
          record,
          Text.of(
              "契約 {0} は「{1}」でしたが、銀行が振り替えたので入金としました",
              "{0} stood as {1}, but the bank debited it, so it is booked as paid",
              item.contractId(),
              item.state()));
    }
  }

  /** The debt was never closed, so only the reason has to go on the account. */
  private void noteFailure(long record, OrderItem item, DebitAnswer answer) {
    Text detail = Text.of("{0} 円: {1}", "{0} yen: {1}", item.amount(), answer);
    accounts.post(
        item.contractId(),
        Posting.of(FAILED, Yen.ZERO, Memo.of(Text.of("口座振替不能", "Direct debit failed"), detail))
            .reference(item.order().reference() + " " + answer.code()));
    batch.warn(
        record,
        Text.of("契約 {0} は振替不能です（{1}）", "{0} was not paid ({1})", item.contractId(), detail));
  }
}
