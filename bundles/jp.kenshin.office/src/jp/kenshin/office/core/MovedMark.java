package jp.kenshin.office.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import jp.kenshin.kernel.text.Refusal;

/** The mark on a data folder whose records have gone to a shared database. */
public final class MovedMark {
  private static final String FILE = "MOVED.txt";

  private MovedMark() {}

  public static boolean isOn(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  /** Keeps a forgotten {@code --db} from starting a second set of books. */
  public static void refuseChanges(Path folder) {
    if (isOn(folder)) {
      throw Refusal.of(
          "このデータは PostgreSQL に移行済みのため、変更できません。{0} に書かれた URL を --db で指定してください",
          "This office has moved to PostgreSQL, so its embedded copy cannot be changed; give --db with the URL in {0}",
          folder.resolve(FILE));
    }
  }

  public static void set(Path folder, String url) throws IOException {
    Files.writeString(
        folder.resolve(FILE),
        url + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
  }

  public static void remove(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(FILE));
  }
}
