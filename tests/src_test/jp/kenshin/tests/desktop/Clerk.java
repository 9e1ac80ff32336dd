package jp.kenshin.tests.desktop;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Works the real window of the built product, through a {@link Robot} in a copy of its bundle list.
 * Every step waits until it is possible, and fails with what the window showed instead.
 */
public final class Clerk implements AutoCloseable {
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: robot
      Bundle-Activator: jp.kenshin.tests.desktop.Robot
      Import-Package: org.osgi.framework
      Require-Bundle: org.eclipse.swt
      """;

  private static final List<String> LINKS = List.of("plugins", "features");

  private final Path home;
  private final Process process;
  private final PrintWriter orders;
  private final BufferedReader answers;
  private final StringBuilder noise = new StringBuilder();

  /** Opens the desktop with these options. The scratch folder is also the user's home. */
  public Clerk(Path launcher, Path scratch, String... options) throws IOException {
    home = Files.createTempDirectory(scratch, "product");
    List<String> command =
        new ArrayList<>(List.of(withRobot(launcher, home).toString(), "desktop"));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("HOME", scratch.toString());
    builder.environment().put("NO_AT_BRIDGE", "1");
    builder
        .environment()
        .merge("KENSHIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1", (given, ours) -> given + " " + ours);
    process = builder.start();
    orders = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  /** Presses buttons, tabs or links by their exact words, one after another. */
  public Clerk click(String... labels) {
    Stream.of(labels).forEach(label -> order("click", label));
    return this;
  }

  /** Fills in the field whose name begins so. */
  public Clerk type(String field, Object text) {
    return order("type", field, text.toString());
  }

  public Clerk choose(String field, String words) {
    return order("choose", field, words);
  }

  /** Types into the search box and presses Enter. */
  public Clerk search(String words) {
    return type("検索|Search", words).enter("検索|Search");
  }

  public Clerk enter(String field) {
    return order("enter", field);
  }

  /** Presses Enter in a field that a dialog hides, to stand for another user's work meanwhile. */
  public Clerk enterBehind(String field) {
    return order("enter-behind", field);
  }

  /** Selects the first table row with these words. */
  public Clerk select(String words) {
    return order("select", words);
  }

  /** Double-clicks it. */
  public Clerk open(String words) {
    return order("open", words);
  }

  public Clerk see(String... words) {
    Stream.of(words).forEach(each -> order("see", each));
    return this;
  }

  /** Waits until the office has answered, and these words are not on show. */
  public Clerk miss(String words) {
    return order("miss", words);
  }

  public Clerk seeDisabled(String label) {
    return order("disabled", label);
  }

  public Clerk picture(Path file) {
    return order("picture", file.toString());
  }

  /** Closes the window as a clerk would, and returns the exit status. */
  public int quit() throws InterruptedException {
    order("quit");
    answers.lines().forEach(line -> noise.append(line).append('\n'));
    return process.waitFor();
  }

  /** What the process has printed, such as a stack trace. */
  public String noise() {
    return noise.toString();
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    for (String link : LINKS) {
      Files.delete(home.resolve(link));
    }
  }

  Clerk order(String... words) {
    orders.println(String.join("\t", words));
    String failure = "ended the process";
    try {
      for (String line = answers.readLine(); line != null; line = answers.readLine()) {
        if (line.equals(Robot.ANSWER + Robot.DONE)) {
          return this;
        }
        if (line.startsWith(Robot.ANSWER)) {
          failure = line;
          break;
        }
        noise.append(line).append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new AssertionError(String.join(" ", words) + " " + failure + "\n" + noise);
  }

  private static Path withRobot(Path launcher, Path home) throws IOException {
    Path product = launcher.toRealPath().getParent().getParent();
    for (String link : LINKS) {
      Files.createSymbolicLink(home.resolve(link), product.resolve(link));
    }
    Files.createDirectories(home.resolve(BUNDLES).getParent());
    Files.writeString(
        home.resolve(BUNDLES),
        Files.readString(product.resolve(BUNDLES)) + "\nrobot,0.0.0,robot.jar,5,true\n");
    Manifest manifest =
        new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(StandardCharsets.UTF_8)));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(home.resolve("robot.jar")), manifest)) {
      for (String name : List.of("Robot.class", "Hands.class")) {
        jar.putNextEntry(new JarEntry("jp/kenshin/tests/desktop/" + name));
        try (InputStream in = Clerk.class.getResourceAsStream(name)) {
          in.transferTo(jar);
        }
      }
    }
    return Files.copy(
        launcher.toRealPath(),
        Files.createDirectory(home.resolve("bin")).resolve("kenshin"),
        StandardCopyOption.COPY_ATTRIBUTES);
  }
}
