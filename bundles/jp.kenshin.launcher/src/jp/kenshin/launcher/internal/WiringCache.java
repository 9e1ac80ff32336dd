package jp.kenshin.launcher.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.BundleException;

/**
 * Saves each start the work of resolving the product's bundles. It holds Equinox's state just after
 * that, and no code. Its name comes from every jar's path, size and time, so another product never
 * finds it; and each process runs on a copy.
 */
final class WiringCache {
  private static final String PREFIX = "kenshin-wiring-";
  private static final String STATE = "org.eclipse.osgi";
  private static final Duration KEPT = Duration.ofDays(7);

  private final List<Installation.Entry> bundles;
  private final ScratchArea area;
  private final Path cache;

  WiringCache(List<Installation.Entry> bundles, ScratchArea area) throws IOException {
    this.bundles = bundles;
    this.area = area;
    this.cache = area.folder().resolveSibling(PREFIX + key(bundles));
  }

  /** Puts the resolved state into the area, working it out first if no earlier start has. */
  void prime(Map<String, String> settings) throws BundleException, InterruptedException {
    Path state = area.folder().resolve(STATE);
    try {
      if (area.hasSameOwnerAs(cache)) {
        copy(cache.resolve(STATE), state);
        return;
      }
    } catch (IOException | UncheckedIOException damaged) {
      ScratchArea.delete(state);
      ScratchArea.delete(cache);
    }
    Equinox framework = new Equinox(settings);
    framework.init();
    Installation.install(framework.getBundleContext(), bundles);
    framework.stop();
    framework.waitForStop(0);
    publish(state);
  }

  static String key(List<Installation.Entry> bundles) throws IOException {
    StringBuilder facts = new StringBuilder();
    for (String property : List.of("user.name", "java.home", "java.runtime.version")) {
      facts.append(System.getProperty(property)).append('\n');
    }
    for (Installation.Entry entry : bundles) {
      facts
          .append(entry.jar())
          .append('\n')
          .append(Files.size(entry.jar()))
          .append('\n')
          .append(Files.getLastModifiedTime(entry.jar()).toMillis())
          .append('\n');
    }
    return UUID.nameUUIDFromBytes(facts.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  private void publish(Path state) {
    try {
      Path draft = Files.createTempDirectory(area.folder(), "wiring");
      copy(state, draft.resolve(STATE));
      Files.move(draft, cache, StandardCopyOption.ATOMIC_MOVE);
      prune();
    } catch (IOException | UncheckedIOException e) {
      // Another process was first, or there is no room. This one has its state either way.
    }
  }

  private void prune() throws IOException {
    Instant limit = Instant.now().minus(KEPT);
    try (DirectoryStream<Path> caches = Files.newDirectoryStream(cache.getParent(), PREFIX + "*")) {
      for (Path old : caches) {
        if (area.hasSameOwnerAs(old)
            && Files.getLastModifiedTime(old).toInstant().isBefore(limit)) {
          // By way of the area, so that no process copies half of it.
          Files.move(old, area.folder().resolve(old.getFileName()));
        }
      }
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
