package jp.kenshin.office.billing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.tariffs.NewestVersions;

/**
 * The chunks of a run on a shared database. A claim is a row lock in the transaction that bills the
 * chunk, so a worker that dies leaves neither half a chunk nor a claim behind.
 */
record SharedChunks(RunStore.Run run) implements Chunks {
  static final String SERIES = "billing run";

  /** Joins the month's unfinished run, or starts one. */
  static Chunks join(Office office, Caller caller, RunOrder order) {
    List<Chunk> chunks = office.read(caller, Chunk::cut);
    Action action = Action.of("bill", order.month().toString());
    return new SharedChunks(office.write(caller, action, tx -> join(tx, caller, order, chunks)));
  }

  @Override
  public Optional<Chunk> claim(Transaction tx) {
    RunStore store = tx.store(RunStore.class);
    Optional<Chunk> chunk = store.claim(run);
    if (chunk.isEmpty()
        && store.find(run.order().month()).filter(latest -> haveSameTerms(run, latest)).isEmpty()) {
      throw Refusal.of(
          "{0} の請求は、別の処理が取り消したか、別の業務日付・オプション・料金セットでやり直しました",
          "Another process has reset the run of {0}, or started it anew with another business date, other options or other tariffs",
          run.order().month());
    }
    return chunk;
  }

  @Override
  public void giveBack(Chunk chunk) {
    // Undoing the transaction has freed it.
  }

  private static RunStore.Run join(
      Transaction tx, Caller caller, RunOrder order, List<Chunk> chunks) {
    // The series stays locked, so workers that start together join one at a time.
    long number = tx.nextNumber(SERIES);
    String tariffs =
        tx.sets().all().stream()
            .map(set -> set.id() + " " + set.version())
            .collect(Collectors.joining(", "));
    RunStore.Run ours = new RunStore.Run(number, order, caller.today(), tariffs, caller.user());
    RunStore store = tx.store(RunStore.class);
    Optional<RunStore.Run> open = store.find(order.month()).filter(store::hasChunksLeft);
    if (open.isPresent() && !open.get().tariffs().equals(tariffs)) {
      throw otherTariffs(open.get(), ours);
    }
    requireNewestTariffs(tx);
    if (open.isPresent() && haveSameTerms(open.get(), ours)) {
      // Readings may have come since those were billed, above all if the run died long ago.
      store.reopen(open.get());
      tx.noteForAudit("joined run " + open.get().number());
      return open.get();
    }
    store.start(ours, chunks);
    tx.noteForAudit("started run " + number + ": " + tariffs);
    return ours;
  }

  /** An office without contracts notes nothing, so that it stays empty enough to restore into. */
  static void requireNewestTariffs(Transaction tx) {
    if (tx.store(ContractStore.class).count() > 0) {
      new NewestVersions(tx).requireAndNote();
    }
  }

  private static boolean haveSameTerms(RunStore.Run one, RunStore.Run other) {
    return one.order().equals(other.order())
        && one.today().equals(other.today())
        && one.tariffs().equals(other.tariffs());
  }

  private static Refusal otherTariffs(RunStore.Run open, RunStore.Run ours) {
    return Refusal.of(
        "{0} の請求は {1} が別のバージョンの料金セットで開始しており、まだ終わっていません。何も請求していません。\n  実行中: {2}\n  この処理: {3}\n同じバージョンを導入してください（tariff install）。残りをこちらのバージョンで請求する場合は、先に bill reset {0} を実行します",
        "The run of {0} that {1} started is unfinished and has other tariff versions, so nothing was billed.\n  the run:      {2}\n  this process: {3}\nInstall the same versions with tariff install; or, to bill the rest on these, first run bill reset {0}",
        open.order().month(),
        open.startedBy(),
        open.tariffs(),
        ours.tariffs());
  }
}
