package jp.kenshin.office.core;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where an office keeps its things.
 *
 * @param folder the data folder
 * @param databaseUrl a shared database's JDBC URL; null for the embedded one in the folder
 */
public record Location(Path folder, @Nullable String databaseUrl) {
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

  private static Path inHome(String name) {
    String home = System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home, name);
  }
}
