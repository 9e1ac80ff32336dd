package jp.kenshin.launcher.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/** Runs the console application or the desktop in a framework of its own, and ends with it. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    int status;
    try {
      status =
          run(new Invocation(List.of(words)), Path.of(System.getProperty("kenshin.home", ".")));
    } catch (Exception e) {
      System.err.println("起動できません / Kenshin cannot start: " + e);
      status = 1;
    }
    System.exit(status);
  }

  private static int run(Invocation invocation, Path home) throws Exception {
    invocation.publish(System.getProperties());
    // Only a shell can tell whether standard error is a terminal; on Windows this has to do.
    if (System.getProperty("kenshin.terminal") == null) {
      System.setProperty("kenshin.terminal", String.valueOf(System.console() != null));
    }
    List<Installation.Entry> bundles = new Installation(home).bundles(invocation.desktop());
    try (ScratchArea area = ScratchArea.create(Path.of(System.getProperty("java.io.tmpdir")))) {
      Map<String, String> settings = settings(invocation, home, area.folder());
      new WiringCache(bundles, area).prime(settings);
      EclipseStarter.setInitialProperties(settings);
      try {
        Installation.start(
            Installation.install(EclipseStarter.startup(new String[0], null), bundles));
        return EclipseStarter.run(null) instanceof Integer status ? status : 0;
      } finally {
        EclipseStarter.shutdown();
      }
    }
  }

  private static Map<String, String> settings(Invocation invocation, Path home, Path area) {
    Map<String, String> settings = new HashMap<>();
    settings.put("osgi.install.area", location(home));
    settings.put("osgi.configuration.area", location(area));
    settings.put("osgi.user.area", "@none");
    // A tariff bundle is tried out beside the one in service, which may have its name and version.
    settings.put("org.osgi.framework.bsnversion", "multiple");
    // Nothing reads the area again, so nothing is worth saving in it.
    settings.put("eclipse.noRegistryCache", "true");
    settings.put("eclipse.stateSaveDelayInterval", "-1");
    if (invocation.desktop()) {
      settings.put("eclipse.product", "jp.kenshin.desktop.product");
      settings.put("osgi.instance.area", location(area.resolve("workspace")));
    } else {
      settings.put("eclipse.application", "jp.kenshin.console.application");
      settings.put("osgi.instance.area", "@none");
    }
    return settings;
  }

  /** Equinox wants its areas as file URLs without escapes. */
  private static String location(Path folder) {
    return "file:" + folder.toAbsolutePath().toUri().getPath();
  }
}
