package jp.kenshin.desktop.internal.desk;

import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import jp.kenshin.office.core.Caller;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** One clerk's sitting at the window. */
public final class Desk {
  private final Jobs jobs;
  private final Watchers watchers;
  private final Memory memory;
  private volatile CompletableFuture<String> user = new CompletableFuture<>();
  private volatile @Nullable LocalDate chosenDay;

  public Desk(Display display, Memory memory, @Nullable LocalDate chosenDay) {
    this.memory = memory;
    this.chosenDay = chosenDay;
    jobs = new Jobs(display, () -> Caller.of(user.join(), today()));
    watchers = new Watchers(display);
  }

  public Jobs jobs() {
    return jobs;
  }

  public Memory memory() {
    return memory;
  }

  public LocalDate today() {
    LocalDate chosen = chosenDay;
    return chosen == null ? Caller.todayInJapan() : chosen;
  }

  /** The business date that the clerk chose; null while it follows the calendar. */
  public @Nullable LocalDate chosenDay() {
    return chosenDay;
  }

  public void workOn(@Nullable LocalDate day) {
    chosenDay = day;
  }

  /** Empty until somebody has signed in. */
  public String user() {
    return user.getNow("");
  }

  public boolean isSignedIn() {
    return user.isDone();
  }

  /** Work that was asked for in the meantime begins now. */
  public void signedIn(String name) {
    user.complete(name);
    user = CompletableFuture.completedFuture(name);
  }

  /** Makes all new work wait for the next sign-in. */
  public void signOut() {
    if (user.isDone()) {
      user = new CompletableFuture<>();
    }
  }

  /** Loads a control when it is first seen, and again when it is seen after a change. */
  public void watch(Control control, Runnable load) {
    watchers.add(control, load);
  }

  /** Tells every screen that the records may have changed. */
  public void changed() {
    watchers.outdate();
  }

  /** Tells that other controls have come into view. */
  public void revealed() {
    watchers.sweepSoon();
  }
}
