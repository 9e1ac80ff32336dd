package jp.kenshin.tests.workflows;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new office. */
abstract class WithAClerk {
  Clerk clerk;

  @BeforeEach
  void open(@TempDir Path folder) {
    clerk = new Clerk(folder);
  }

  @AfterEach
  void close() {
    clerk.close();
  }
}
