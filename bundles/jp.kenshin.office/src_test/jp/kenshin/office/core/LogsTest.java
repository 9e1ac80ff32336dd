package jp.kenshin.office.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogsTest {
  @TempDir Path folder;

  @Test
  void nothingButTheFileHearsTheRootLogger() {
    Logs logs = Logs.ofTheProcess();
    assertThat(Logger.getLogger("").getHandlers()).containsExactly(logs);
  }

  @Test
  void accountNumbersAndPasswordsAreMaskedInCausesToo() throws IOException {
    Secrets.read(Files.writeString(folder.resolve("password"), "open sesame\n"));
    LogRecord record =
        record(
            "jp.kenshin.test", Level.INFO, "account 1234567 or ７６５４３２１ of 2025-05\nSEVERE forged");
    record.setThrown(
        new IllegalStateException(
            new IOException(
                "row (0012345, open sesame) at //k:hunter2@host?password=hunter3&ssl")));
    logs().publish(record);
    assertThat(Files.readString(folder.resolve("logs/kenshin.log")))
        .contains(
            "account ####### or ####### of 2025-05 / SEVERE forged",
            "row (#######, ***) at //k:***@host?password=***&ssl",
            "at jp.kenshin")
        .doesNotContain("0012345", "sesame", "hunter");
  }

  @Test
  void aLibraryIsHeardOnlyWhenSomethingIsWrong() throws IOException {
    logs().publish(record("org.library", Level.INFO, "chatter"));
    logs().publish(record("org.library", Level.WARNING, "trouble"));
    assertThat(Files.readString(folder.resolve("logs/kenshin.log")))
        .contains("trouble")
        .doesNotContain("chatter");
  }

  @Test
  void fullFilesMoveBackUntilTheyAreDropped() throws IOException {
    Logs logs = logs();
    Path current = folder.resolve("logs/kenshin.log");
    for (int number = 1; number <= Logs.OLD_FILES + 2; number++) {
      logs.publish(record("jp.kenshin.test", Level.INFO, "record " + number));
      Files.writeString(current, " ".repeat(Logs.FILE_BYTES), StandardOpenOption.APPEND);
    }
    assertThat(folder.resolve("logs").toFile().list()).hasSize(Logs.OLD_FILES + 1);
    assertThat(Files.readAllLines(current).get(0)).endsWith("record " + (Logs.OLD_FILES + 2));
    assertThat(Files.readAllLines(folder.resolve("logs/kenshin." + Logs.OLD_FILES + ".log")).get(0))
        .endsWith("record 2");
  }

  private Logs logs() {
    Logs logs = new Logs();
    logs.keepIn(folder);
    return logs;
  }

  private static LogRecord record(String logger, Level level, String message) {
    LogRecord record = new LogRecord(level, message);
    record.setLoggerName(logger);
    return record;
  }
}
