package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jp.kenshin.office.core.Location;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.Components;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two databases give the same answers, to the letter. */
class ParityIT {
  @Test
  void aBusyMonthAndEveryListingReadTheSameOnBoth(@TempDir Path folder) throws IOException {
    List<String> embedded = output(Backend.H2, folder.resolve("a"));
    assertThat(embedded).hasSizeGreaterThan(1000).last().asString().startsWith("The books balance");
    assertThat(output(Backend.POSTGRESQL, folder.resolve("b"))).containsExactlyElementsOf(embedded);
  }

  private static List<String> output(Backend backend, Path folder) throws IOException {
    Path script =
        Files.copy(
            Components.root().resolve("tests/resources/busy-month.txt"),
            Files.createDirectory(folder).resolve("script"));
    Location location = backend.at(folder.resolve("data"));
    ProcessBuilder process =
        Product.on(location.folder()).process("--today", "2025-06-15", "run", script.toString());
    Optional.ofNullable(location.databaseUrl())
        .ifPresent(url -> process.command().addAll(List.of("--db", url)));
    return Product.run(process)
        .expect(0)
        .lines()
        // The demo's hints repeat the options.
        .filter(line -> !line.contains("--data"))
        .map(
            line ->
                line.replace(folder.toString(), "")
                    .replaceAll("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d", "TIME"))
        .toList();
  }
}
