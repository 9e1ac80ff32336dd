package jp.kenshin.tests.money;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh desk, and ends it by verifying the books. */
abstract class AtTheDesk {
  Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @AfterEach
  void verifyAndClose() {
    try (Desk closing = desk) {
      assertThat(closing.faults()).isEmpty();
    }
  }
}
