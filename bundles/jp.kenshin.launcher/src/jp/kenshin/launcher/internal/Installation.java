package jp.kenshin.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.osgi.container.Module;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** The installed product: its bundles and their start order, as the product definition has them. */
final class Installation {
  private static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final Set<String> BOOTSTRAP =
      Set.of("org.eclipse.osgi", "org.eclipse.equinox.simpleconfigurator", "jp.kenshin.launcher");
  private static final Pattern PLUGIN = Pattern.compile("<plugin\\s+id=\"([^\"]+)\"");

  /** A line of the bundle list. */
  record Entry(String name, Path jar, int startLevel, boolean autoStart) {}

  private final Path home;

  Installation(Path home) {
    this.home = home.toAbsolutePath();
  }

  /** Installs where they lie, and resolves, those bundles that the framework does not have yet. */
  static Map<Bundle, Entry> install(BundleContext framework, List<Entry> bundles)
      throws BundleException {
    Map<Bundle, Entry> installed = new LinkedHashMap<>();
    for (Entry entry : bundles) {
      String location = "reference:file:" + entry.jar().toUri().getRawPath().replace("+", "%2B");
      Bundle known = framework.getBundle(location);
      installed.put(known == null ? framework.installBundle(location) : known, entry);
    }
    framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
    return installed;
  }

  /** Arms the lazy bundles, and starts those that the product starts. */
  static void start(Map<Bundle, Entry> installed) throws BundleException {
    for (Bundle bundle : installed.keySet()) {
      if (bundle.adapt(Module.class).getCurrentRevision().hasLazyActivatePolicy()) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
    }
    for (Map.Entry<Bundle, Entry> each : installed.entrySet()) {
      if (each.getValue().autoStart()) {
        each.getKey().start(Bundle.START_TRANSIENT);
      }
    }
  }

  /** The bundles in start order; without the desktop, none of its feature's. */
  List<Entry> bundles(boolean desktop) throws IOException {
    Set<String> omitted = new HashSet<>(BOOTSTRAP);
    if (!desktop) {
      omitted.addAll(desktopBundles());
    }
    List<Entry> entries = new ArrayList<>();
    for (String line : Files.readAllLines(home.resolve(BUNDLE_LIST))) {
      String[] cells = line.split(",");
      if (!line.startsWith("#") && !line.isBlank() && !omitted.contains(cells[0])) {
        entries.add(
            new Entry(
                cells[0],
                home.resolve(cells[2]),
                Integer.parseInt(cells[3]),
                Boolean.parseBoolean(cells[4])));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::startLevel));
    return entries;
  }

  private Set<String> desktopBundles() throws IOException {
    Set<String> names = new HashSet<>();
    try (DirectoryStream<Path> features =
        Files.newDirectoryStream(home.resolve("features"), "jp.kenshin.desktop.feature_*")) {
      for (Path feature : features) {
        Matcher plugin = PLUGIN.matcher(Files.readString(feature.resolve("feature.xml")));
        while (plugin.find()) {
          names.add(plugin.group(1));
        }
      }
    }
    return names;
  }
}
