package jp.kenshin.exchange.pdf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Party;
import jp.kenshin.office.documents.Printer;
import jp.kenshin.office.documents.Table;
import jp.kenshin.office.documents.Written;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfPrinterTest {
  private static final Printer.Options JAPANESE = new Printer.Options(Language.JA, "", "");
  private static final PdfPrinter PRINTER = new PdfPrinter();

  private static Document to(String name) {
    Party issuer = new Party("見本電力株式会社", "1000000", "東京都千代田区見本町1-1", List.of());
    return Document.of(
            "A-1",
            LocalDate.of(2025, 7, 10),
            Text.of("請求書", "Invoice"),
            issuer,
            new Party(name, "", "", List.of()))
        .headlining(Figure.of("ご請求金額", "Amount due", Yen.of(12_345)));
  }

  private static String textOf(Document document) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(PRINTER.print(document, JAPANESE).pdf())) {
      return new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          assertThat(letter.getEndX()).as("inside the right margin").isLessThan(555);
          assertThat(letter.getY()).as("on the page").isBetween(30f, 825f);
          super.processTextPosition(letter);
        }
      }.getText(pdf);
    }
  }

  @Test
  void printsOldFormsOfKanjiInAnEmbeddedFont() throws IOException {
    Document document = to("髙橋 﨑子 ㈱ (a\\b)");
    assertThat(textOf(document)).contains("髙橋 﨑子 ㈱ (a\\b)", "12,345 円", "〒100-0000", "2025年7月10日");
    Printer.Printed printed = PRINTER.print(document, JAPANESE);
    assertThat(printed.missingCharacters()).isEmpty();
    try (PDDocument pdf = Loader.loadPDF(printed.pdf())) {
      PDResources resources = pdf.getPage(0).getResources();
      assertThat(resources.getFontNames()).isNotEmpty();
      for (COSName name : resources.getFontNames()) {
        assertThat(resources.getFont(name).isEmbedded()).isTrue();
      }
    }
  }

  @Test
  void reportsACharacterThatTheFontLacksAndPrintsTheRest() throws IOException {
    assertThat(PRINTER.print(to("😀田"), JAPANESE).missingCharacters()).containsExactly("😀");
    assertThat(textOf(to("😀田"))).contains("〓田");
  }

  @Test
  void wrapsALongNameWithoutLosingAny() throws IOException {
    String name = "特定非営利活動法人長い名前の会".repeat(12) + "W".repeat(150);
    assertThat(textOf(to(name)).replaceAll("\\s", "")).contains(name);
  }

  @Test
  void runsATableOverPagesUnderItsHeadings() throws IOException {
    List<Table.Row> rows =
        IntStream.range(0, 120)
            .mapToObj(n -> Table.Row.of(Text.plain("行" + n + "番"), Written.yen(Yen.of(n))))
            .toList();
    List<Table.Column> columns =
        List.of(Table.Column.text("見出し", "Item", 3), Table.Column.number("金額", "Yen", 1));
    String text = textOf(to("見本").with(new Table(Text.EMPTY, columns, rows)));
    assertThat(text).contains("1 / 3", "3 / 3");
    assertThat(text.split("見出し")).hasSize(4);
    assertThat(text)
        .containsSubsequence(IntStream.range(0, 120).mapToObj(n -> "行" + n + "番").toList());
  }

  @Test
  void givesTheSameBytesEveryTimeAndOnEveryThread() {
    byte[] first = PRINTER.print(to("見本"), JAPANESE).pdf();
    assertThat(IntStream.range(0, 8).parallel().mapToObj(n -> PRINTER.print(to("見本"), JAPANESE)))
        .allSatisfy(again -> assertThat(again.pdf()).isEqualTo(first));
  }

  @Test
  void namesTheCommandThatInstallsAFont(@TempDir Path empty) {
    assertThatThrownBy(() -> FontFiles.find(JAPANESE, List.of(empty)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("apt-get install fonts-morisawa-bizud-gothic");
  }

  @Test
  void refusesAFileThatIsNoFont(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("x.ttf"), "not a font at all");
    assertThatThrownBy(() -> PRINTER.check(new Printer.Options(Language.JA, file.toString(), "")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("x.ttf cannot be embedded");
  }
}
