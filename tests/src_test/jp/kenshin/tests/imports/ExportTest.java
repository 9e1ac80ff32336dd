package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import jp.kenshin.exchange.export.Exports;
import jp.kenshin.exchange.export.Templates;
import jp.kenshin.exchange.imports.ImportKind;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import org.junit.jupiter.api.Test;

class ExportTest extends OneOffice {
  private static final List<String> NAMES =
      List.of("=1+1", "+81 髙橋", "-山田", "@SUM(A1)", "a,\"b\" <&>");

  private static Listing<Integer> listing(int rows) {
    return Columns.of(Integer.class)
        .text("supply_point", "供給地点特定番号", "Supply point", row -> "0300000000000000000001")
        .text("name", "氏名", "Name", row -> NAMES.get(row % NAMES.size()))
        .date("date", "日付", "Date", row -> LocalDate.of(2025, 5, 1))
        .decimal("amount", "金額", "Amount", row -> new BigDecimal("-1234.50"))
        .list(IntStream.range(0, rows).boxed().toList());
  }

  private static String part(Path workbook, String name) throws IOException {
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void whatIsExportedComesBackUnchanged() {
    for (String name : List.of("a.csv", "a.xlsx")) {
      Path file = saved.folder().resolve(name);
      assertThat(Exports.save(listing(1200), file, Language.JA, Progress.SILENT)).isEqualTo(1200);
      List<Values> rows = samples.read(file);
      assertThat(rows)
          .hasSize(1200)
          .extracting(row -> row.byName().get("name"))
          .containsOnlyElementsOf(NAMES)
          .containsAll(NAMES);
      assertThat(rows.get(1199).with("name", ""))
          .isEqualTo(
              Values.of(
                  "supply_point",
                  "0300000000000000000001",
                  "date",
                  "2025-05-01",
                  "amount",
                  "-1234.5"));
    }
  }

  @Test
  void namesAreNoFormulasAndFiguresAreNumbers() throws IOException {
    Path csv = saved.folder().resolve("a.csv");
    Exports.save(listing(1), csv, Language.JA, Progress.SILENT);
    assertThat(Files.readString(csv))
        .isEqualTo(
            "\uFEFF供給地点特定番号,氏名,日付,金額\r\n\"=\"\"0300000000000000000001\"\"\",'=1+1,2025-05-01,-1234.50\r\n");
    Path workbook = saved.folder().resolve("a.xlsx");
    Exports.save(listing(1), workbook, Language.EN, Progress.SILENT);
    assertThat(part(workbook, "xl/worksheets/sheet1.xml"))
        .doesNotContain("<f>")
        .contains(">=1+1</t>", "<v>-1234.50</v>", "<v>45778");
  }

  @Test
  void aCancelledExportLeavesTheOldFile() {
    Path file = saved.text("a.csv", "old");
    Progress cancelled =
        new Progress() {
          @Override
          public void report(Text task, long done, long total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> Exports.save(listing(5000), file, Language.EN, cancelled))
        .isInstanceOf(Refusal.class);
    assertThat(file).hasContent("old");
    assertThat(saved.folder().toFile().list()).containsExactly("a.csv");
  }

  @Test
  void neverReplacesABackup() {
    Path backup = saved.text("backup.zip", "old");
    assertThatThrownBy(() -> Exports.save(listing(1), backup, Language.EN, Progress.SILENT))
        .hasMessageContaining("not replaced");
    assertThat(backup).hasContent("old");
    for (Path file : List.of(saved.text("a.CSV", "old"), saved.text("nightly.out", "old"))) {
      Exports.save(listing(1), file, Language.EN, Progress.SILENT);
      assertThat(file).content().contains("supply_point");
    }
  }

  @Test
  void everyTemplateIsUnderstoodByItsImport() {
    for (ImportKind kind : importer.kinds().stream().filter(ImportKind::isTable).toList()) {
      for (Language language : Language.values()) {
        Path file = saved.folder().resolve(kind.name() + ".xlsx");
        Templates.save(kind.columns(), file, language);
        assertThat(load(kind.name(), file).warnings())
            .as(kind.name())
            .singleElement()
            .asString()
            .contains("no rows of data");
      }
    }
  }

  @Test
  void aTemplateHasTheSetsColumnsAndKeepsIdentifiersAsText() throws IOException {
    Path file = saved.folder().resolve("contracts.xlsx");
    List<Field> columns = importer.kind("contracts").columns();
    Templates.save(columns, file, Language.EN);
    String sheet = part(file, "xl/worksheets/sheet1.xml");
    assertThat(sheet).contains(">ampere<", ">solar_price<");
    int column = columns.stream().map(Field::name).toList().indexOf("supply_point") + 1;
    Matcher style =
        Pattern.compile("<col min=\"" + column + "\"[^>]* style=\"(\\d+)\"").matcher(sheet);
    assertThat(style.find()).isTrue();
    String styles = part(file, "xl/styles.xml");
    String format =
        styles.substring(styles.indexOf("<cellXfs"))
            .split("<xf ")[Integer.parseInt(style.group(1)) + 1];
    String id = format.replaceFirst("(?s).*numFmtId=\"(\\d+)\".*", "$1");
    assertThat(id.equals("49") || styles.contains("numFmtId=\"" + id + "\" formatCode=\"@\""))
        .isTrue();
  }
}
