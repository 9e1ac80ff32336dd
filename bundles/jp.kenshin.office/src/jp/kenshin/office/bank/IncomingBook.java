package jp.kenshin.office.bank;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Payment;
import jp.kenshin.office.receivables.Posted;
import org.eclipse.jdt.annotation.Nullable;

/** Posts transfers to accounts, and takes them off again, inside a transaction. */
final class IncomingBook {
  private final Transaction tx;
  private final Caller caller;
  private final IncomingStore store;
  private final Accounts accounts;
  private @Nullable Matching matching;

  IncomingBook(Transaction tx, Caller caller) {
    BankLock.take(tx);
    this.tx = tx;
    this.caller = caller;
    store = tx.store(IncomingStore.class);
    accounts = new Accounts(tx, caller);
  }

  /** The notices that the rules may still deal with, oldest first. */
  List<Incoming> queue() {
    List<Incoming> queue = new ArrayList<>();
    store.waiting().forEach(queue::add);
    queue.removeIf(Incoming::isByHand);
    return queue;
  }

  /**
   * Applies the rules to these notices, and returns those that still wait. Cancellations go first,
   * so that money that was taken back is never posted.
   */
  List<Incoming> settle(List<Incoming> notices) {
    Set<Long> gone = new HashSet<>();
    notices.stream()
        .filter(each -> each.transfer().isCancellation())
        .forEach(each -> cancel(each, gone));
    List<Incoming> waiting = new ArrayList<>();
    for (int at = 0; at < notices.size(); at++) {
      caller.progress().step(Text.of("入金を消込中", "Matching transfers"), at, notices.size());
      Incoming notice = notices.get(at);
      if (!gone.contains(notice.number())) {
        Incoming tried = notice.transfer().isCancellation() ? orphaned(notice) : match(notice);
        store.update(tried);
        if (tried.state() == Incoming.State.WAITING) {
          waiting.add(tried);
        }
      }
    }
    return waiting;
  }

  /** Posts a part of a notice as a payment. The notice that comes back is not yet stored. */
  Incoming post(Incoming notice, String contractId, Yen amount, Consumer<Posted> listener) {
    Payment payment = Payment.transferred(amount, notice.transfer().day(), notice.number());
    Posted posted = accounts.pay(contractId, payment);
    listener.accept(posted);
    return notice.sharing(new Incoming.Share(contractId, posted.entry().seq(), amount));
  }

  /** Reverses a notice's payments. The notice that comes back is not yet stored. */
  Incoming unpost(Incoming notice, Text reason) {
    notice.shares().forEach(share -> accounts.reverse(share.contractId(), share.entry(), reason));
    return notice.unshared();
  }

  private Incoming match(Incoming notice) {
    Matching rules = matching;
    if (rules == null) {
      rules = new Matching(new Payers(tx, caller), accounts);
      matching = rules;
    }
    Matching.Verdict verdict = rules.of(notice.transfer());
    Incoming matched = notice.in(Incoming.State.WAITING, verdict.ground());
    for (Map.Entry<String, Yen> share : verdict.shares().entrySet()) {
      matched = post(matched, share.getKey(), share.getValue(), posted -> {});
    }
    return matched;
  }

  private void cancel(Incoming cancellation, Set<Long> gone) {
    Transfer taken = cancellation.transfer();
    List<Incoming> sameDay =
        store.like(taken).stream()
            .filter(
                each ->
                    !each.transfer().isCancellation() && each.state() != Incoming.State.CANCELLED)
            .filter(each -> each.transfer().account().equals(taken.account()))
            .filter(each -> each.transfer().payerCode().equals(taken.payerCode()))
            .filter(
                each ->
                    each.transfer().day().equals(taken.day())
                        || isSameNotice(each.transfer(), taken))
            .toList();
    List<Incoming> exact =
        sameDay.stream().filter(each -> isSameNotice(each.transfer(), taken)).toList();
    List<Incoming> originals = exact.isEmpty() ? sameDay : exact;
    if (originals.size() == 1) {
      Incoming original = originals.get(0);
      Text reason = Text.of("銀行の取消通知 {0}", "the bank's cancellation {0}", cancellation.number());
      store.update(unpost(original, reason).in(Incoming.State.CANCELLED, reason));
      store.update(
          cancellation.in(
              Incoming.State.MATCHED, Text.of("入金 {0} の取消", "cancels {0}", original.number())));
      gone.addAll(List.of(original.number(), cancellation.number()));
    }
  }

  /** Banks number their notices afresh each day or month, so a number alone proves nothing. */
  private static boolean isSameNotice(Transfer original, Transfer cancellation) {
    long daysLater = ChronoUnit.DAYS.between(original.day(), cancellation.day());
    return !original.reference().isEmpty()
        && original.reference().equals(cancellation.reference())
        && daysLater >= 0
        && daysLater <= 7;
  }

  private static Incoming orphaned(Incoming cancellation) {
    return cancellation.in(
        Incoming.State.WAITING,
        Text.of(
            "銀行の取消通知ですが、元の入金を特定できません",
            "the bank cancels a transfer, but which one cannot be told"));
  }
}
