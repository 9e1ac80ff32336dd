package jp.kenshin.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product runs wherever it is put, and carries what it must. */
class LauncherIT {
  private static final Path HOME = Product.LAUNCHER.getParent().getParent();

  @TempDir Path temp;

  @Test
  void itRunsThroughALinkFromAJapanesePathInTheCLocaleAndWritesNothingThere() throws IOException {
    Path home = copyTo(temp.resolve("検針 1+1 #2"));
    List<Path> before = tree(home);
    Product product =
        new Product(
            Files.createSymbolicLink(temp.resolve("link"), home.resolve("bin/kenshin")),
            temp.resolve("営業所 #1"));
    ProcessBuilder process = product.process("--lang", "ja", "tariff", "list");
    process.environment().put("LC_ALL", "C");

    assertThat(Product.run(process).expect(0)).contains("稼働中");
    assertThat(product.data()).isNotEmptyDirectory();
    assertThat(tree(home)).isEqualTo(before);
  }

  @Test
  void aReplacedBundleIsNeverTakenFromACache() throws IOException {
    Path home = copyTo(temp.resolve("kenshin"));
    Product product = new Product(home.resolve("bin/kenshin"), temp.resolve("data"));
    assertThat(product.run("tariff", "list").expect(0)).contains("solarmate");

    Path jar =
        tree(home).stream()
            .filter(
                file -> file.getFileName().toString().startsWith("jp.kenshin.tariff.solarmate_"))
            .findFirst()
            .orElseThrow();
    Files.copy(
        Path.of(System.getProperty("kenshin.example")), jar, StandardCopyOption.REPLACE_EXISTING);
    assertThat(product.run("tariff", "list").expect(0))
        .contains("hinata")
        .doesNotContain("solarmate");
  }

  @Test
  void aHeadlessCommandResolvesEveryBundleAndLoadsNoneOfTheDesktop() throws IOException {
    Path script = Files.writeString(temp.resolve("bundles.kenshin"), "lb -s");
    assertThat(Product.on(temp).run("run", script.toString()).expect(0))
        .contains("jp.kenshin.store")
        .doesNotContain("|Installed", "swt", "org.eclipse.e4", "jp.kenshin.desktop");
  }

  @Test
  void wordsThatEquinoxKnowsAreStillOurs() {
    Product.Run run = Product.on(temp).run("-clean");
    assertThat(run.expect(2)).isEmpty();
    assertThat(run.err()).contains("-clean");
  }

  @Test
  void theNoticesNameEveryThirdPartyBundle() throws IOException {
    List<String> named =
        Pattern.compile("`([a-z][\\w.-]+)`")
            .matcher(Files.readString(HOME.resolve("THIRD-PARTY-NOTICES.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    List<String> foreign =
        tree(HOME.resolve("plugins")).stream()
            .map(jar -> jar.getFileName().toString())
            .filter(name -> name.endsWith(".jar") && !name.startsWith("jp.kenshin."))
            .toList();
    assertThat(foreign)
        .isNotEmpty()
        .allSatisfy(jar -> assertThat(named).as(jar).anyMatch(jar::startsWith));
  }

  private static Path copyTo(Path home) throws IOException {
    for (Path file : tree(HOME)) {
      Files.copy(file, home.resolve(HOME.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
    }
    return home;
  }

  private static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
