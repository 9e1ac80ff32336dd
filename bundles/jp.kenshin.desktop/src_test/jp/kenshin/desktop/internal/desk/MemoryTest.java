package jp.kenshin.desktop.internal.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.kenshin.kernel.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
  @TempDir Path folder;

  @Test
  void keepsTheLayoutForTheNextSitting() {
    Memory memory = new Memory(folder);
    memory.putNumbers("window", -1200, 40, 1366, 768);
    memory.putLanguage(Language.JA);
    memory.save();
    assertThat(new Memory(folder).numbers("window", 4)).containsExactly(-1200, 40, 1366, 768);
    assertThat(new Memory(folder).language()).contains(Language.JA);
  }

  @Test
  void passesOverWhatIsDamaged() throws IOException {
    Files.writeString(folder.resolve("desktop.properties"), "window=1 2 three 4\nlanguage=FR\n");
    assertThat(new Memory(folder).numbers("window", 4)).isEmpty();
    assertThat(new Memory(folder).language()).isEmpty();
    Files.writeString(folder.resolve("desktop.properties"), "language=JA\nwindow=\\u12");
    assertThat(new Memory(folder).language()).isEmpty();
  }
}
