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

  /**
   * The embedded copy is out of date by now, so a move may only be repeated, in case it was cut.
   */
  public static void refuseOtherMove(Path folder, String url) throws IOException {
    if (isOn(folder) && !Files.readString(folder.resolve(FILE)).strip().equals(url)) {
      throw Refusal.of(
          "このデータは別のデータベースに移行済みで（{0}）、内蔵データベースの内容は古くなっています。移行先から backup を取り、restore してください。その移行が完了していなかった場合は、{0} を削除してからやり直してください",
          "This office has moved to another database already (see {0}), so its embedded copy is out of date; use backup there, and restore. If that move never finished, delete {0} and try again",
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
