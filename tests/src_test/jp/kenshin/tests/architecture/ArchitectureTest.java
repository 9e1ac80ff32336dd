package jp.kenshin.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that no compiler checks. */
class ArchitectureTest {
  private static final List<Source> SOURCES = Source.all();

  /** Each retailer's bundle, and the names by which code might single it out. */
  private static final Map<String, Pattern> RETAILERS =
      Map.of(
          "jp.kenshin.tariff.smilepower", Pattern.compile("(?i)smile.?power|スマイルパワー"),
          "jp.kenshin.tariff.fbit", Pattern.compile("(?i)\\bf-?bit|エフビット"),
          "jp.kenshin.tariff.haluene", Pattern.compile("(?i)haluene|ハルエネ"),
          "jp.kenshin.tariff.solarmate", Pattern.compile("(?i)solar.?mate|ソーラーメイト"));

  private static final Pattern SQL =
      Pattern.compile(
          "\\b(SELECT\\b.*\\bFROM|INSERT INTO|DELETE FROM|UPDATE \\w+ SET|CREATE TABLE)\\b|import (java\\.sql|javax\\.sql|jakarta\\.persistence)\\.");

  @Test
  void noPackagesUseEachOtherInACircle() {
    Map<String, Set<String>> uses = new TreeMap<>();
    SOURCES.forEach(
        source -> uses.computeIfAbsent(source.pkg(), pkg -> new TreeSet<>()).addAll(source.uses()));
    assertThat(uses.get("jp.kenshin.kernel.tariff")).contains("jp.kenshin.kernel.rating");
    assertThat(circles(uses)).isEmpty();
  }

  @Test
  void aCircleIsFoundAndWhatMerelyTouchesItIsNot() {
    Map<String, Set<String>> uses =
        Map.of("top", Set.of("a"), "a", Set.of("b"), "b", Set.of("a", "leaf"), "leaf", Set.of());
    assertThat(circles(uses)).containsOnlyKeys("a", "b");
  }

  @Test
  void noRetailerIsNamedOutsideItsBundle() {
    RETAILERS.forEach(
        (bundle, name) -> {
          assertThat(matching(name)).as("sources that name %s", bundle).isNotEmpty();
          assertThat(matching(name).filter(source -> !source.bundle().equals(bundle)))
              .as("sources outside %s that name it", bundle)
              .isEmpty();
        });
  }

  @Test
  void onlyTheStoreKnowsSql() {
    assertThat(matching(SQL)).isNotEmpty();
    assertThat(matching(SQL).filter(source -> !source.bundle().equals("jp.kenshin.store")))
        .isEmpty();
  }

  @Test
  void theKernelAndTheTariffsSeeOnlyTheJdkAndTheKernel() {
    List<Source> pure =
        SOURCES.stream()
            .filter(source -> source.bundle().matches("jp\\.kenshin\\.(kernel|tariff\\..*)"))
            .toList();
    assertThat(pure)
        .isNotEmpty()
        .allSatisfy(
            source ->
                assertThat(source.uses())
                    .filteredOn(
                        used ->
                            !used.startsWith(source.bundle())
                                && !used.matches(
                                    "java\\.(?!sql|net|nio\\.file).*|jp\\.kenshin\\.kernel\\..*|org\\.eclipse\\.jdt\\.annotation|org\\.osgi\\.service\\.component\\.annotations"))
                    .isEmpty());
  }

  @Test
  void everyApiPackageIsExportedAndNoInternalOne() throws IOException {
    for (String bundle : SOURCES.stream().map(Source::bundle).distinct().toList()) {
      Set<String> api =
          SOURCES.stream()
              .filter(source -> source.bundle().equals(bundle))
              .map(Source::pkg)
              .filter(pkg -> !(pkg + ".").contains(".internal."))
              .collect(Collectors.toSet());
      assertThat(exports(bundle)).as(bundle).containsExactlyInAnyOrderElementsOf(api);
    }
  }

  private static Stream<Source> matching(Pattern pattern) {
    return SOURCES.stream().filter(source -> pattern.matcher(source.text()).find());
  }

  private static List<String> exports(String bundle) throws IOException {
    try (InputStream in =
        Files.newInputStream(Source.BUNDLES.resolve(bundle).resolve("META-INF/MANIFEST.MF"))) {
      String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return header == null
          ? List.of()
          : Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
              .map(clause -> clause.split(";")[0].strip())
              .toList();
    }
  }

  /**
   * Peels off what uses nothing and what nothing uses; whatever is left lies on or between circles.
   */
  private static Map<String, Set<String>> circles(Map<String, Set<String>> uses) {
    Map<String, Set<String>> left = new TreeMap<>();
    uses.forEach((pkg, used) -> left.put(pkg, new TreeSet<>(used)));
    boolean peeled = true;
    while (peeled) {
      left.values().forEach(used -> used.retainAll(left.keySet()));
      Set<String> wanted = left.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
      peeled =
          left.entrySet()
              .removeIf(entry -> entry.getValue().isEmpty() || !wanted.contains(entry.getKey()));
    }
    return left;
  }
}
