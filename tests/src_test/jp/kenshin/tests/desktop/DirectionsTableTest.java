package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.tests.support.Components;
import org.junit.jupiter.api.Test;

/** A tab or button that is renamed must be renamed in the directions to it. */
class DirectionsTableTest {
  private static final Path DESKTOP =
      Components.root().resolve("bundles/jp.kenshin.desktop/src/jp/kenshin/desktop/internal");

  @Test
  void everyWayLeadsThroughWordsThatTheWindowShows() throws IOException {
    String labels = labels();
    List<String> steps = new ArrayList<>();
    for (String line : Files.readAllLines(DESKTOP.resolve("look/directions.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split(" \\| ");
        String[] ja = cells[1].split(" › ");
        String[] en = cells[2].split(" › ");
        assertThat(en).as(line).hasSameSizeAs(ja);
        for (int at = 0; at < ja.length; at++) {
          steps.add(pair(ja[at], en[at]));
        }
      }
    }
    assertThat(steps).isNotEmpty().filteredOn(step -> !labels.contains(step)).isEmpty();
  }

  /** The desktop's sources, and the buttons that it names after the workflows. */
  private static String labels() throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(DESKTOP)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".java")).toList()) {
        all.append(Files.readString(file).replaceAll("\",\\s+\"", "\", \""));
      }
    }
    for (Workflow workflow : Workflow.values()) {
      all.append(
          pair(workflow.label().in(Language.JA) + "…", workflow.label().in(Language.EN) + "…"));
    }
    return all.toString();
  }

  private static String pair(String ja, String en) {
    return '"' + ja + "\", \"" + en + '"';
  }
}
