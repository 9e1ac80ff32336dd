package jp.kenshin.office.core;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Sends all of java.util.logging, the libraries' too, to rotating files in the data folder.
 * Standard error is for messages to the user.
 */
final class Logs extends Handler {
  static final int FILE_BYTES = 2_000_000;
  static final int OLD_FILES = 5;

  private static final Logs OF_THE_PROCESS = install();

  private @Nullable Path folder;

  /** Until a folder is named, records go nowhere. */
  static Logs ofTheProcess() {
    return OF_THE_PROCESS;
  }

  private static Logs install() {
    LogManager.getLogManager().reset();
    Logs logs = new Logs();
    Logger.getLogger("").addHandler(logs);
    return logs;
  }

  synchronized void keepIn(Path dataFolder) {
    folder = dataFolder.resolve("logs");
  }

  /** The file is opened for each record, so that several processes can share it. */
  @Override
  public synchronized void publish(@Nullable LogRecord record) {
    Path logs = folder;
    if (logs == null || record == null || !matters(record)) {
      return;
    }
    try {
      if (!Files.isDirectory(logs)) {
        Files.createDirectory(logs);
      }
      Path file = file(logs, 0);
      if (Files.exists(file) && Files.size(file) >= FILE_BYTES) {
        rotate(logs);
      }
      Files.write(
          file,
          LogLines.of(record).getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      // On a full disk the user still gets the message; the log must not make a second fault of it.
    }
  }

  @Override
  public void flush() {
    // Nothing is buffered.
  }

  @Override
  public void close() {
    // No file stays open.
  }

  /** A library is heard only when something is wrong. */
  private static boolean matters(LogRecord record) {
    return record.getLevel().intValue() >= Level.WARNING.intValue()
        || String.valueOf(record.getLoggerName()).startsWith("jp.kenshin.");
  }

  private static void rotate(Path logs) throws IOException {
    for (int age = OLD_FILES; age > 0; age--) {
      if (Files.exists(file(logs, age - 1))) {
        Files.move(file(logs, age - 1), file(logs, age), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static Path file(Path logs, int age) {
    return logs.resolve(age == 0 ? "kenshin.log" : "kenshin." + age + ".log");
  }
}
