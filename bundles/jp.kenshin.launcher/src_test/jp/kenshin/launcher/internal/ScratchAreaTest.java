package jp.kenshin.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchAreaTest {
  @TempDir Path temp;

  @Test
  void anAreaGoesWithItsProcess() throws IOException {
    try (ScratchArea area = ScratchArea.create(temp)) {
      Files.createDirectories(area.folder().resolve("cache/1"));
    }
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void onlyAbandonedAreasAreSwept() throws IOException {
    Path other = Files.createDirectory(temp.resolve("other"));
    try (ScratchArea running = ScratchArea.create(temp)) {
      Path killed = Files.createDirectory(temp.resolve("kenshin-osgi-1"));
      Files.createFile(killed.resolve("in-use"));
      ScratchArea.create(temp).close();
      assertThat(killed).doesNotExist();
      assertThat(running.folder()).exists();
      assertThat(other).exists();
    }
  }
}
