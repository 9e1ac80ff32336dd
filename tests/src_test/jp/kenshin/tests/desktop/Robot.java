package jp.kenshin.tests.desktop;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A bundle that {@link Clerk} adds to the product. It takes an order a line from standard input,
 * tries it on the window until it can be done, and answers on standard output.
 */
public final class Robot implements BundleActivator {
  static final String ANSWER = "robot: ";
  static final String DONE = "done";

  @Override
  public void start(BundleContext context) {
    // The framework is started by the thread that will run the window.
    Thread ui = Thread.currentThread();
    Thread robot = new Thread(() -> serve(ui), "robot");
    robot.setDaemon(true);
    robot.start();
  }

  @Override
  public void stop(BundleContext context) {}

  private static void serve(Thread ui) {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    BufferedReader in =
        new BufferedReader(
            new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        out.println(ANSWER + obey(ui, line.split("\t", -1)).replace('\n', ' '));
      }
    } catch (IOException | InterruptedException e) {
      out.println(ANSWER + e);
    }
  }

  /** The limit only ends a test that has failed; none that passes waits for it. */
  private static String obey(Thread ui, String[] order) throws InterruptedException {
    long limit = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("robot.patience", 180));
    while (true) {
      Display display = isRunning(ui) ? Display.findDisplay(ui) : null;
      boolean isLast = System.nanoTime() > limit;
      String answer =
          display == null ? "no window" : display.syncCall(() -> attempt(display, order, isLast));
      if (isLast || answer.equals(DONE)) {
        return answer;
      }
      Thread.sleep(25);
    }
  }

  /** Touching SWT before the application has would start it on the wrong thread. */
  private static boolean isRunning(Thread ui) {
    return Stream.of(ui.getStackTrace())
        .anyMatch(frame -> frame.getClassName().startsWith("org.eclipse.swt."));
  }

  private static String attempt(Display display, String[] order, boolean isLast) {
    try {
      Hands hands = new Hands(display);
      return hands.obey(order) ? DONE : isLast ? "could not, in: " + hands.allWords() : "";
    } catch (RuntimeException e) {
      return e.toString();
    }
  }
}
