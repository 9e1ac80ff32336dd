package jp.kenshin.office.bank;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.listing.Outcome;

/** Takes in one bank file. Each line counts once, however often and in whatever form it comes. */
public final class BankImport implements BankSink {
  private final Batch batch;
  private final BankTally tally = new BankTally();
  private final IncomingStore store;
  private final IncomingBook book;
  private final DebitResults results;
  private final Map<String, Integer> timesInGroup = new HashMap<>();
  private final Set<Long> added = new HashSet<>();

  public BankImport(Batch batch) {
    this.batch = batch;
    store = batch.tx().store(IncomingStore.class);
    book = new IncomingBook(batch.tx(), batch.caller());
    results = new DebitResults(batch, tally);
  }

  @Override
  public void result(long record, DebitResult result) {
    batch.caller().progress().step(Text.of("振替結果を取込中", "Reading results"), record, 0);
    results.accept(record, result);
  }

  @Override
  public void transfer(long record, Transfer transfer) {
    String content =
        Packing.pack(
            List.of(
                transfer.account(),
                transfer.reference(),
                transfer.day().toString(),
                transfer.amount().toString(),
                transfer.payerCode(),
                transfer.payerName(),
                Boolean.toString(transfer.isCancellation())));
    // Where a bank gives no reference, two equal lines in one report are two transfers.
    String fingerprint = Digests.of(content + timesInGroup.merge(content, 1, Integer::sum));
    if (store.has(fingerprint)) {
      batch.unchanged();
    } else if (transfer.day().isAfter(batch.caller().today())) {
      Text cure =
          Text.of(
              "入金日 {0} が業務日付 {1} より後です。その日以降に取り込んでください（年は令和で読みます）",
              "its date, {0}, is after the business date {1}; import it on or after that day"
                  + " (years are read as Reiwa)",
              transfer.day(),
              batch.caller().today());
      batch.reject(new Problem(record, "", "", cure));
    } else {
      long number = batch.tx().nextNumber("bank-transfer");
      Incoming notice =
          new Incoming(number, transfer, Incoming.State.WAITING, List.of(), Text.EMPTY, false);
      store.add(notice, fingerprint, batch.id());
      added.add(number);
      batch.added();
    }
  }

  @Override
  public void endOfGroup() {
    timesInGroup.clear();
    results.endOfGroup();
  }

  /** Called after the last record. Gives the totals, if the file held anything new. */
  public Optional<Outcome> finish() {
    results.finish();
    if (!added.isEmpty() && !batch.hasRejected()) {
      matchTransfers();
    }
    return tally.outcome();
  }

  private void matchTransfers() {
    // An older cancellation may have been waiting for a transfer of this file.
    List<Incoming> notices =
        book.queue().stream()
            .filter(each -> added.contains(each.number()) || each.transfer().isCancellation())
            .toList();
    for (Incoming waiting : book.settle(notices)) {
      batch.warn(
          0,
          Text.of(
              "入金 {0}（{1}、{2} 円）は未消込です: {3}（bank queue）",
              "transfer {0} ({1}, {2} yen) waits unmatched: {3}; see bank queue",
              waiting.number(),
              waiting.transfer().payerName(),
              waiting.transfer().amount(),
              waiting.remark()));
    }
    for (long number : added) {
      Incoming notice = store.find(number).orElseThrow();
      Yen amount = notice.transfer().amount();
      if (notice.transfer().isCancellation()) {
        tally.add(BankTally.Item.CANCELLED, amount.negate());
      } else if (notice.state() == Incoming.State.CANCELLED) {
        tally.add(BankTally.Item.TAKEN_BACK, amount);
      } else {
        tally.add(notice.left().isZero() ? BankTally.Item.MATCHED : BankTally.Item.WAITING, amount);
      }
    }
  }
}
