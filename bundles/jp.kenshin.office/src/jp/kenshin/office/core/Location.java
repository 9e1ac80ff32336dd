package jp.kenshin.office.core;

import java.nio.file.Path;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where an office keeps its things.
 *
 * @param folder the data folder
 * @param databaseUrl a shared database's JDBC URL; null for the embedded one in the folder
 */
public record Location(Path folder, @Nullable String databaseUrl) {
  public static final Text URL_FORM =
      Text.of(
          "データベースの URL は jdbc:postgresql://ホスト:5432/データベース?user=名前 の形で指定してください",
          "Write the database's URL as jdbc:postgresql://HOST:5432/DATABASE?user=NAME");

  /** A URL that may hold a password is refused here, before anything can show or log it. */
  public Location {
    if (databaseUrl != null) {
      check(databaseUrl);
    }
  }

  public static Location embedded(Path folder) {
    return new Location(folder, null);
  }

  public static Path defaultFolder() {
    return inHome(".kenshin");
  }

  /** The demo's own folder, apart from real data. */
  public static Path demoFolder() {
    return inHome(".kenshin-demo");
  }

  private static void check(String url) {
    if (url.matches("(?is).*(password|passwd|pwd)\\s*=.*|[^?]*@.*|.*//[^/:@]*:\\D[^/]*@.*")) {
      throw Refusal.of(
          "データベースの URL にパスワードは書けません（ほかの利用者から見えます）。ユーザーは ?user=名前 で、パスワードは環境変数 KENSHIN_DB_PASSWORD、KENSHIN_DB_PASSWORD_FILE または ~/.pgpass で指定してください",
          "The database's URL must not hold a password, as other users can see it. Name the user with ?user=NAME, and put the password in KENSHIN_DB_PASSWORD, in the file that KENSHIN_DB_PASSWORD_FILE names, or in ~/.pgpass");
    }
    if (!url.startsWith("jdbc:postgresql:")) {
      throw new Refusal(URL_FORM);
    }
  }

  private static Path inHome(String name) {
    String home = System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home, name);
  }
}
