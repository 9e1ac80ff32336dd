package jp.kenshin.desktop.internal.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Calls the office away from the UI thread, and brings each answer back to it. */
public final class Jobs {
  private static final Logger LOG = Logger.getLogger(Jobs.class.getName());

  private final Display display;
  private final Supplier<Caller> callers;
  private final ExecutorService threads = Executors.newCachedThreadPool(Jobs::thread);
  private final List<Job> running = new ArrayList<>();
  private Runnable observer = () -> {};
  private int pending;

  Jobs(Display display, Supplier<Caller> callers) {
    this.display = display;
    this.callers = callers;
  }

  /** Short work. The answer is dropped if its owner has been closed by then. */
  public <T> void ask(
      Widget owner, Function<Caller, T> work, Consumer<T> then, Consumer<Refusal> otherwise) {
    unsigned(owner, () -> work.apply(callers.get()), then, otherwise);
  }

  /** Work that shows its progress and can be cancelled. */
  public <T> Job run(
      Widget owner,
      Text title,
      Function<Caller, T> work,
      Consumer<T> then,
      Consumer<Refusal> otherwise) {
    Job job = new Job(title);
    running.add(job);
    submit(
        owner,
        () -> work.apply(callers.get().watchedBy(job)),
        () -> running.remove(job),
        then,
        otherwise);
    return job;
  }

  /** Work that needs no user, such as signing in. */
  public <T> void unsigned(
      Widget owner, Supplier<T> work, Consumer<T> then, Consumer<Refusal> otherwise) {
    submit(owner, work, () -> {}, then, otherwise);
  }

  /** The long work under way, oldest first. */
  public List<Job> running() {
    return List.copyOf(running);
  }

  public boolean isBusy() {
    return pending > 0;
  }

  /** Names the one listener that hears when work begins or ends. */
  public void observe(Runnable listener) {
    observer = listener;
  }

  /** Any fault in a clerk's words. One that nobody foresaw goes to the log. */
  public static Refusal explain(Throwable fault) {
    if (fault instanceof Refusal refusal) {
      return refusal;
    }
    LOG.log(Level.SEVERE, "Unexpected fault in the desktop", fault);
    return Refusal.of(
        "予期しない問題が起きたため、処理を中断しました。繰り返し起きるときは、データフォルダーの logs を添えて管理者に連絡してください",
        "Something unexpected stopped this. If it happens again, send the data folder's logs to your administrator");
  }

  private <T> void submit(
      Widget owner,
      Supplier<T> work,
      Runnable ended,
      Consumer<T> then,
      Consumer<Refusal> otherwise) {
    pending++;
    observer.run();
    threads.execute(
        () -> {
          Runnable answer = attempt(work, then, otherwise);
          if (!display.isDisposed()) {
            display.asyncExec(() -> deliver(owner, ended, answer));
          }
        });
  }

  private void deliver(Widget owner, Runnable ended, Runnable answer) {
    ended.run();
    try {
      if (!owner.isDisposed()) {
        answer.run();
      }
    } finally {
      pending--;
      observer.run();
    }
  }

  private static <T> Runnable attempt(
      Supplier<T> work, Consumer<T> then, Consumer<Refusal> otherwise) {
    try {
      T result = work.get();
      return () -> then.accept(result);
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      Refusal refusal = explain(fault);
      return () -> otherwise.accept(refusal);
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "Kenshin desktop job");
    thread.setDaemon(true);
    return thread;
  }
}
