package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.exchange.imports.BadFiles;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import org.junit.jupiter.api.Test;

/** Damaged files end in a result or a refusal in both languages, and never in a crash. */
class MutationTest extends OneOffice {
  private static final int ROUNDS = 300;
  private static final List<String> TOKENS =
      List.of(
          ",",
          "\"",
          "\n",
          "\t",
          "\0",
          "<",
          ">",
          "</",
          "&",
          "-",
          ".",
          ":",
          "E+99999",
          "99999999999999999999",
          "０",
          "(",
          "合計");

  private static byte[] mutated(byte[] sound, Random random) {
    int at = random.nextInt(sound.length);
    int end = Math.min(sound.length, at + 1 + random.nextInt(12));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(sound, 0, at);
    int resume = at;
    switch (random.nextInt(7)) {
      case 0 -> resume = sound.length;
      case 1 -> resume = end;
      case 2 -> out.write(sound, at, end - at);
      case 3 -> out.write(sound[resume++] ^ 1 << random.nextInt(8));
      case 4 -> out.write(random.nextInt(256));
      default -> out.writeBytes(Saved.utf8(TOKENS.get(random.nextInt(TOKENS.size()))));
    }
    out.write(sound, resume, sound.length - resume);
    return out.toByteArray();
  }

  /** Returns how many of the damaged files were taken. */
  private int survive(
      long seed, String name, Function<Random, byte[]> damage, Consumer<Path> reader) {
    Random random = new Random(seed);
    int taken = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        reader.accept(saved.bytes(name, damage.apply(random)));
        taken++;
      } catch (BadFiles bad) {
        assertThat(bad.errors())
            .isNotEmpty()
            .allSatisfy(
                error -> {
                  assertThat(error.source()).contains(name);
                  assertThat(error.cure().in(Language.JA)).containsPattern("\\p{IsHiragana}");
                  assertThat(error.cure().in(Language.EN)).doesNotContain("Exception", "{");
                });
      }
    }
    assertThat(taken).isLessThan(ROUNDS);
    return taken;
  }

  private Consumer<Path> preview(String kind, String... options) {
    return file -> importer.run(CLERK.previewing(), kind, List.of(file), Values.of(options));
  }

  @Test
  void oneDamageToTextChangesAtMostTheRowItStrikes() {
    String table = TextFormsTest.CLEAN + TextFormsTest.FIRST.replace("1,㈱", "3,㈱");
    for (Charset charset : List.of(StandardCharsets.UTF_8, Saved.CP932, StandardCharsets.UTF_16)) {
      byte[] sound = table.getBytes(charset);
      List<Values> rows = samples.read(saved.bytes("a.csv", sound));
      int taken =
          survive(
              1,
              "a.csv",
              random -> mutated(sound, random),
              file -> {
                List<Values> read = samples.read(file);
                if (samples.warnings().isEmpty()) {
                  assertThat(read.stream().filter(row -> !rows.contains(row)))
                      .hasSizeLessThanOrEqualTo(1);
                }
              });
      assertThat(taken).isPositive();
    }
  }

  @Test
  void aDamagedArchiveGivesItsTrueRowsOrNone() {
    byte[] zip = Saved.zip(Map.of("a.csv", Saved.utf8(TextFormsTest.CLEAN)));
    for (byte[] sound : List.of(zip, WorkbookFormsTest.book().bytes())) {
      survive(
          2,
          "a.zip",
          random -> mutated(sound, random),
          file -> assertThat(samples.read(file)).isEqualTo(TextFormsTest.ROWS));
    }
  }

  @Test
  void damagedPartsOfAWorkbook() {
    Map<String, byte[]> sound = WorkbookFormsTest.book().parts();
    List<String> names = List.copyOf(sound.keySet());
    survive(
        3,
        "a.xlsx",
        random -> {
          Map<String, byte[]> parts = new TreeMap<>(sound);
          parts.compute(
              names.get(random.nextInt(names.size())), (name, part) -> mutated(part, random));
          return Saved.zip(parts);
        },
        samples::read);
  }

  @Test
  void damagedUsageAndPrices() {
    byte[] meter = Saved.utf8("2025-05-01 00:00:00,0.0,90.0\n2025-05-01T00:30+09:00,0.5,20.0\n");
    survive(
        4,
        "a.csv",
        random -> mutated(meter, random),
        preview("usage", "supply_point", newPoint(), "unit", "wh", "time", "start"));
    byte[] codes =
        Saved.utf8("supply_point,date,time_code,kwh\n" + newPoint() + ",R7.5.1,48,0.25\n");
    survive(5, "a.csv", random -> mutated(codes, random), preview("usage"));
    byte[] spot = Saved.utf8("date,time_code,tokyo\n2025/5/1,1,12.5\n2025/5/1,2,13\n");
    survive(6, "a.csv", random -> mutated(spot, random), preview("spot"));
  }

  @Test
  void damagedGridXml() {
    String point =
        GridXml.point(
            newPoint(),
            1,
            GridXml.tag("JP06426", 3),
            GridXml.day(1, 1, "1.5", ""),
            GridXml.day(2, 1, "1.5", ""));
    byte[] sound = Saved.utf8(GridXml.message(point));
    assertThat(
            survive(7, GridXml.name(0) + ".xml", random -> mutated(sound, random), preview("grid")))
        .isPositive();
  }
}
