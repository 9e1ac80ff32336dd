package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest extends OneOffice {
  private String text(String content) {
    return refusal(() -> samples.read(saved.text("a.csv", content))).getMessage();
  }

  private String xml(String content) {
    return refusal(() -> load("grid", saved.text(GridXml.name(0) + ".xml", content))).getMessage();
  }

  private String zip(byte[] content) {
    return refusal(() -> samples.read(saved.bytes("a.zip", content))).getMessage();
  }

  @Test
  void limitsCellsColumnsAndRows() {
    String longest = TextFormsTest.CLEAN.replace("ﾔﾏﾀﾞ ﾀﾛｳ", "x".repeat(10_000));
    assertThat(samples.read(saved.text("a.csv", longest))).hasSize(2);
    assertThat(text(longest.replace(",x", ",xx"))).contains("row 3", "length of a cell", "10,000");
    assertThat(text("x,".repeat(16_384) + "x")).contains("number of columns", "16,384");
    assertThat(text(("x".repeat(9000) + ",").repeat(23))).contains("length of a row", "200,000");
  }

  @Test
  void limitsXml() {
    assertThat(xml(GridXml.message("<a>".repeat(70) + "</a>".repeat(70)))).contains("depth", "64");
    assertThat(xml(GridXml.message("<a b='" + "x".repeat(2 << 20) + "'/>")))
        .contains("tag or comment");
    assertThat(xml(GridXml.message(GridXml.point("1".repeat(10_001), 1))))
        .contains("length of a value");
    assertThat(
            xml(
                GridXml.message(
                    IntStream.range(0, 10_001)
                        .mapToObj(n -> "<a" + n + "/>")
                        .toArray(String[]::new))))
        .contains("different XML names");
  }

  @Test
  void readsNoExternalEntity() {
    Path other = saved.text("other.txt", "words of another file");
    String doctype = "<!DOCTYPE SBD-MSG [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertThat(xml(GridXml.message(GridXml.point("&e;", 1)).replace("\n", doctype)))
        .contains("DOCTYPE")
        .doesNotContain("words of");
    assertThat(xml(GridXml.message(" ".repeat(100_000) + doctype))).contains("damaged");
  }

  @Test
  void limitsWhatAnArchiveUnpacksTo() {
    assertThat(zip(Saved.zip(Map.of("a.csv", new byte[65 << 20])))).contains("unpacked size");
    byte[] nested = Saved.utf8(TextFormsTest.CLEAN);
    for (int depth = 0; depth < 4; depth++) {
      nested = Saved.zip(Map.of("inner", nested));
    }
    assertThat(zip(nested)).contains("nesting");
  }

  @Test
  void anEntrysNameIsNeverAPath() throws IOException {
    byte[] inner = Saved.zip(Map.of("../../b.csv", Saved.utf8(TextFormsTest.CLEAN)));
    Path zip = saved.bytes("x/y/a.zip", Saved.zip(Map.of("../inner.zip", inner)));
    assertThat(samples.read(zip)).isEqualTo(TextFormsTest.ROWS);
    try (Stream<Path> all = Files.walk(saved.folder())) {
      assertThat(all.filter(Files::isRegularFile)).containsExactly(zip);
    }
  }
}
