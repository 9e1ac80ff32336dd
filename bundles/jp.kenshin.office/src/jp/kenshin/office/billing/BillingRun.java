package jp.kenshin.office.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.HoldStore;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.receivables.InvoicePostings;
import jp.kenshin.office.reference.References;

/** One run over a month: a worker for each core, and a durable commit for each chunk. */
final class BillingRun {
  /** Undoes a worker's last, empty transaction, which would leave a line in the audit trail. */
  private static final class NoChunkLeft extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int MOST_WORKERS = 4;

  /** Each conflict means that somebody else made progress, so few retries are ever needed. */
  private static final int MOST_CONFLICTS_IN_A_ROW = 5;

  private final Office office;
  private final List<BillingStep> steps;
  private final Caller caller;
  private final RunOrder order;
  private final References references;
  private final Chunks chunks;
  private final long contracts;
  private final AtomicLong done = new AtomicLong();
  private final AtomicReference<RunReport> report;
  private final ReentrantLock turnToStore = new ReentrantLock();
  private volatile boolean isStopping;

  BillingRun(
      Office office,
      List<BillingStep> steps,
      Caller caller,
      RunOrder order,
      References references,
      Chunks chunks,
      long contracts) {
    this.office = office;
    this.steps = steps;
    this.caller = caller;
    this.order = order;
    this.references = references;
    this.chunks = chunks;
    this.contracts = contracts;
    this.report = new AtomicReference<>(RunReport.empty(order.month()));
  }

  RunReport run() {
    long workers =
        Math.min(
            Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors()),
            contracts / Chunk.SIZE + 1);
    List<FutureTask<Boolean>> tasks = new ArrayList<>();
    for (int number = 1; number <= workers; number++) {
      FutureTask<Boolean> task = new FutureTask<>(this::work, true);
      tasks.add(task);
      new Thread(task, "billing-" + number).start();
    }
    List<Throwable> faults = new ArrayList<>();
    tasks.forEach(task -> await(task).ifPresent(faults::add));
    if (!faults.isEmpty()) {
      throw stopped(faults.get(0));
    }
    return report.get();
  }

  private void work() {
    try {
      int conflicts = 0;
      while (!isStopping) {
        caller.progress().step(Text.of("請求", "Billing"), done.get(), contracts);
        List<Chunk> claimed = new ArrayList<>(1);
        try {
          Action action = Action.of("bill", order.month().toString());
          ChunkResult result = office.write(caller, action, tx -> billNext(tx, claimed));
          report.updateAndGet(sum -> sum.plus(result));
          done.addAndGet(result.contractIds().size());
          conflicts = 0;
        } catch (NoChunkLeft finished) {
          return;
        } catch (Conflict conflict) {
          claimed.forEach(chunks::giveBack);
          if (++conflicts > MOST_CONFLICTS_IN_A_ROW) {
            throw conflict;
          }
        } finally {
          if (turnToStore.isHeldByCurrentThread()) {
            turnToStore.unlock();
          }
        }
      }
    } catch (RuntimeException | Error fault) {
      isStopping = true;
      throw fault;
    }
  }

  private ChunkResult billNext(Transaction tx, List<Chunk> claimed) {
    Chunk chunk = chunks.claim(tx).orElseThrow(NoChunkLeft::new);
    claimed.add(chunk);
    List<Contract> some = tx.store(ContractStore.class).between(chunk.after(), chunk.last());
    ChunkResult result = new ChunkBiller(tx, references, order, caller.today()).bill(some);
    List<Invoice> issued = result.invoices().stream().map(ExplainedInvoice::invoice).toList();
    awaitTurnToStore();
    tx.store(HoldStore.class).replace(order.month(), result.contractIds(), result.holds());
    if (!issued.isEmpty()) {
      tx.store(InvoiceStore.class).add(result.invoices());
      new InvoicePostings(tx, caller).issued(issued);
      steps.forEach(step -> step.afterIssue(tx, caller, issued));
    }
    steps.forEach(step -> step.revisit(tx, caller, result.contractIds()));
    tx.noteForAudit(
        some.size()
            + " contracts, "
            + issued.size()
            + " issued, "
            + result.holds().size()
            + " held");
    return result;
  }

  /**
   * A commit to the embedded database also writes out whatever other transactions have changed so
   * far, which they then write again. So one worker stores while the others rate.
   */
  private void awaitTurnToStore() {
    if (office.location().databaseUrl() == null) {
      turnToStore.lock();
    }
  }

  /** Waits even if interrupted, since a worker that is left behind would go on issuing. */
  private Optional<Throwable> await(FutureTask<Boolean> task) {
    while (true) {
      try {
        task.get();
        return Optional.empty();
      } catch (ExecutionException e) {
        return Optional.ofNullable(e.getCause());
      } catch (InterruptedException e) {
        isStopping = true;
      }
    }
  }

  private Refusal stopped(Throwable fault) {
    if (!(fault instanceof Refusal)) {
      Logger.getLogger(BillingRun.class.getName()).log(Level.SEVERE, "A billing run failed", fault);
    }
    return new Refusal(
        Text.of(
            "{0}\n止まるまでに {1} 件を請求しました。それらは有効です。もう一度 bill を実行すると残りを請求します",
            "{0}\n{1} invoices were issued before the run stopped, and they stand. Run bill again for the rest",
            fault instanceof Refusal refusal
                ? refusal.reason()
                : Text.of("予期しないエラー（{0}）", "An unexpected error ({0})", fault.toString()),
            report.get().issued()),
        fault);
  }
}
