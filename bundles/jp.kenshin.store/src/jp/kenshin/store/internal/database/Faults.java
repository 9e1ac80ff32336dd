package jp.kenshin.store.internal.database;

import java.sql.SQLException;
import java.util.Objects;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.core.Location;

/** Puts a database's errors into a user's words. */
final class Faults {
  private static final String DUPLICATE_KEY = "23505";
  private static final String H2_FILE_LOCKED = "90020";

  private Faults() {}

  static RuntimeException explain(Exception fault, Location location) {
    Throwable cause = fault;
    while (cause != null && !(cause instanceof SQLException)) {
      cause = cause.getCause();
    }
    if (!(cause instanceof SQLException error)) {
      return new IllegalStateException(fault);
    }
    String state = Objects.toString(error.getSQLState(), "");
    if (state.equals(DUPLICATE_KEY) || state.startsWith("40")) {
      return new Conflict(error);
    }
    if (state.equals(H2_FILE_LOCKED)) {
      return new Refusal(
          Text.of(
              "データフォルダー {0} は別の Kenshin が使用中です。その終了を待つか、デスクトップの「コンソール」画面からコマンドを実行してください",
              "Another Kenshin process is using the data folder {0}. Wait for it to end, or run the command in the desktop's Console view",
              location.folder()),
          error);
    }
    return new IllegalStateException(error);
  }
}
