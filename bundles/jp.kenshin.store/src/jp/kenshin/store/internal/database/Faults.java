package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Secrets;
import org.eclipse.jdt.annotation.Nullable;

/** Puts the errors of a database and its disk into a user's words. */
final class Faults {
  private static final String DUPLICATE_KEY = "23505";
  private static final String H2_CONCURRENT_UPDATE = "90131";

  private Faults() {}

  static RuntimeException explain(Exception fault, Location location) {
    List<Throwable> causes =
        Stream.<Throwable>iterate(fault, Objects::nonNull, Throwable::getCause).toList();
    String state = "";
    String words = "";
    for (Throwable cause : causes) {
      if (cause instanceof SQLException error && state.isEmpty()) {
        state = Objects.toString(error.getSQLState(), "");
        words =
            String.valueOf(Objects.requireNonNullElse(error.getNextException(), error).getMessage())
                .lines()
                .findFirst()
                .orElse("");
      }
    }
    if (state.equals(DUPLICATE_KEY)
        || state.equals(H2_CONCURRENT_UPDATE)
        || state.startsWith("40")) {
      return new Conflict(fault);
    }
    Text reason = state.equals("HYT00") || state.equals("55P03") ? busy() : null;
    String url = location.databaseUrl();
    if (reason == null) {
      reason =
          url == null || state.isEmpty()
              ? ofFolder(state, causes, location.folder())
              : ofServer(state, url, Secrets.masked(words));
    }
    if (reason == null) {
      // The database's own words may quote a row, so they go only to the log, which masks them.
      return new IllegalStateException("database error " + state, fault);
    }
    Logger.getLogger(Faults.class.getName()).log(Level.WARNING, reason.toString(), fault);
    return new Refusal(reason, fault);
  }

  static Text inUse(Path folder) {
    return Text.of(
        "データフォルダー {0} は別の Kenshin が使用中です。その終了を待つか、デスクトップの「コンソール」画面からコマンドを実行してください。同時に使うには PostgreSQL（--db）が必要です",
        "The data folder {0} is in use by another Kenshin process. Wait for it to end, or run the command in the desktop's Console view; to work side by side, use PostgreSQL (--db)",
        folder);
  }

  static Text damaged(Path folder) {
    return Text.of(
        "データフォルダー {0} のデータベース（kenshin.mv.db）が壊れているか、なくなっています。このフォルダーは残したまま、新しいフォルダーにバックアップを復元してください（kenshin --data 新しいフォルダー restore ファイル）",
        "The database in {0} (kenshin.mv.db) is damaged or missing. Leave this folder as it is, and restore a backup into a new one: kenshin --data NEW restore FILE",
        folder);
  }

  static Text fateUnknown(Text cause) {
    return Text.of(
        "{0}。保存の途中だったため、最後の変更が保存されたかどうか分かりません。復旧したら、やり直す前に audit で確かめてください",
        "{0}. It happened while saving, and whether the last change was stored is not known. When all is well again, look with audit before you repeat the step",
        cause);
  }

  private static Text busy() {
    return Text.of(
        "ほかの処理が同じデータを使い続けているため、待つのをやめました。この操作は保存されていません。その処理が終わってからやり直してください",
        "Other work has kept the same records locked for too long, so this step was not stored. Try again when that work has ended");
  }

  private static @Nullable Text ofFolder(String state, List<Throwable> causes, Path folder) {
    Throwable root = causes.get(causes.size() - 1);
    String words = causes.stream().map(Throwable::toString).collect(Collectors.joining("\n"));
    if (state.equals("90020")) {
      return inUse(folder);
    }
    if (state.equals("90097")
        || root instanceof AccessDeniedException
        || words.contains("Read-only file system")) {
      return Text.of(
          "データフォルダー {0} に書き込めません。フォルダーとその中のファイルの権限を確かめるか、書き込めるフォルダーを --data で指定してください",
          "The data folder {0} cannot be written. Check the permissions of the folder and its files, or name a writable one with --data",
          folder);
    }
    // One thread's failed write closes the database under all the others.
    boolean isClosedByAFault =
        Set.of("90098", "90121", "90007").contains(state)
            || root instanceof AssertionError
            || words.contains("store is closed")
            || words.contains("is closed [");
    // The system words its errors in the host's language, so H2's own words tell a write from a
    // read.
    if (words.contains("Writing to")
        || words.contains("Could not sync")
        || isClosedByAFault
        || (state.isEmpty() && root instanceof IOException)) {
      return Text.of(
          "データフォルダー {0} への書き込みに失敗しました。ディスクがいっぱいの可能性があります（{1}）。保存済みのデータは無事です。空き容量を確保してからやり直してください",
          "Writing to the data folder {0} failed; the disk may be full ({1}). What was stored before is safe. Free some space, then try again",
          folder,
          root instanceof IOException ? String.valueOf(root.getMessage()) : "H2 " + state);
    }
    boolean unreadable =
        Set.of("90030", "90048", "90028", "90031").contains(state)
            || words.contains("MVStoreException");
    return unreadable ? damaged(folder) : null;
  }

  private static @Nullable Text ofServer(String state, String url, String words) {
    if (state.startsWith("28") || state.equals("08004")) {
      return Text.of(
          "データベース {0} にサインインできません（{1}）。URL の user と、KENSHIN_DB_PASSWORD、KENSHIN_DB_PASSWORD_FILE または ~/.pgpass のパスワードを確かめてください",
          "The database {0} refused the user or password ({1}). Check user= in the URL, and the password in KENSHIN_DB_PASSWORD, KENSHIN_DB_PASSWORD_FILE or ~/.pgpass",
          url,
          words);
    }
    return switch (state) {
      case "08001", "57P03", "53300", "55000" ->
          Text.of(
              "データベース {0} に接続できません（{1}）。ホスト名とポート、サーバーが動いているかを確かめてください",
              "The database {0} cannot be reached ({1}). Check the host and port, and that the server is running",
              url,
              words);
      case "3D000", "3F000" ->
          Text.of(
              "{0} のデータベースまたはスキーマがありません。URL を確かめるか、createdb で作成してください",
              "The database or schema of {0} does not exist. Check the URL, or create it with createdb",
              url);
      case "42501", "25006" ->
          Text.of(
              "データベース {0} に書き込む権限がありません（{1}）。プライマリーのサーバーに、データベースの所有者として接続してください",
              "The database {0} does not allow this ({1}). Connect to the primary server, as the owner of the database",
              url,
              words);
      case "53100", "53200", "53000", "58030" ->
          Text.of(
              "データベース {0} のサーバーのディスクがいっぱいか、資源が足りません（{1}）。保存済みのデータは無事です。空きを確保してからやり直してください",
              "The server of {0} has a full disk or is short of resources ({1}). What was stored before is safe. Make room, then try again",
              url,
              words);
      case "22021", "22P05" ->
          Text.of(
              "PostgreSQL に保存できない文字（NUL など）があります。取り除いてからやり直してください",
              "Some text holds a character that PostgreSQL cannot store, such as NUL; take it out and try again");
      case "XX001", "XX002" ->
          Text.of(
              "データベース {0} が壊れています（{1}）。空のデータベースにバックアップを復元してください",
              "The database {0} is damaged ({1}); restore a backup into an empty one", url, words);
      default ->
          state.startsWith("08") || state.startsWith("57") || state.equals("25P03")
              ? Text.of(
                  "データベース {0} との接続が切れました。途中だった処理は保存されていません。それより前のデータは無事です。接続が戻ったらやり直してください",
                  "The connection to the database {0} was lost. The step in progress was not stored, and all before it is safe. Try again when the server is back",
                  url)
              : null;
    };
  }
}
