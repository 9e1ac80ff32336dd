package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jp.kenshin.exchange.imports.BadFiles;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.kernel.field.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest extends OneOffice {
  static final String HEADER = "supply_point,name,date,amount,power_factor\n";
  static final String FIRST = "0300000000000000000001,㈱髙橋～商店,2025-05-01,1234.5,85\n";
  static final String SECOND = "0600000000000000000002,ﾔﾏﾀﾞ ﾀﾛｳ,2025-05-02,-7,90\n";
  static final String CLEAN = HEADER + FIRST + SECOND;
  static final List<Values> ROWS =
      List.of(
          Values.of(
              "supply_point",
              "0300000000000000000001",
              "name",
              "㈱髙橋～商店",
              "date",
              "2025-05-01",
              "amount",
              "1234.5",
              "power_factor",
              "85"),
          Values.of(
              "supply_point",
              "0600000000000000000002",
              "name",
              "ﾔﾏﾀﾞ ﾀﾛｳ",
              "date",
              "2025-05-02",
              "amount",
              "-7",
              "power_factor",
              "90"));

  private List<Values> read(String content) {
    return samples.read(saved.text("a.csv", content));
  }

  private String refused(String content) {
    return refusal(() -> read(content)).getMessage();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "windows-31j", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
  void readsEachEncoding(String charset) {
    assertThat(samples.read(saved.bytes("a.csv", CLEAN.getBytes(Charset.forName(charset)))))
        .isEqualTo(ROWS);
  }

  @Test
  void readsEucJpWithTheSignsOfWindows() {
    assertThat(
            samples.read(saved.bytes("a.csv", CLEAN.replace('～', '\u301C').getBytes(Saved.EUC_JP))))
        .isEqualTo(ROWS);
  }

  @Test
  void findsTheEncodingOfANameFarDownAnAsciiFile() {
    String ascii = "0300000000000000000009,Smith,2025-05-01,1,85\n".repeat(7000);
    assertThat(samples.read(saved.bytes("a.csv", (HEADER + ascii + FIRST).getBytes(Saved.CP932))))
        .last()
        .isEqualTo(ROWS.get(0));
  }

  @Test
  void asksForTheEncodingWhereTwoMakeSense() {
    // 山田 in EUC-JP has the bytes of ｻｳﾅﾄ in CP932.
    Path file =
        saved.bytes("a.csv", (HEADER + FIRST.replace("㈱髙橋～商店", "山田")).getBytes(Saved.EUC_JP));
    assertThat(refusal(() -> samples.read(file))).hasMessageContaining("--encoding euc-jp");
    assertThat(samples.read(file, "encoding", "euc-jp").get(0).byName())
        .containsEntry("name", "山田");
  }

  @Test
  void refusesADamagedCharacterAndAWesternCodePage() {
    byte[] damaged = Saved.utf8(CLEAN);
    damaged[Saved.utf8(HEADER + FIRST).length + 24] = 'x';
    assertThat(refusal(() -> samples.read(saved.bytes("a.csv", damaged))))
        .hasMessageContainingAll("row 3", "not UTF-8");
    byte[] western =
        (HEADER + FIRST.replace("㈱髙橋～商店", "Géraldine")).getBytes(StandardCharsets.ISO_8859_1);
    assertThat(refusal(() -> samples.read(saved.bytes("a.csv", western))))
        .hasMessageContaining("encoding");
  }

  @Test
  void readsEachSeparatorAndLineEnd() {
    for (String separator : List.of(",", "\t", ";", ", ")) {
      for (String end : List.of("\n", "\r\n", "\r", "\r\r\n", separator + "\n")) {
        assertThat(read("\uFEFF" + CLEAN.replace(",", separator).replace("\n", end)))
            .isEqualTo(ROWS);
      }
    }
    assertThat(read("sep=|\n" + CLEAN.replace(',', '|') + "\u001A")).isEqualTo(ROWS);
    assertThat(read(CLEAN.strip())).isEqualTo(ROWS);
  }

  @Test
  void readsASheetAsAClerkLaysItOut() {
    assertThat(
            read(
                """
                ,2025年5月 一覧,,,,,
                ,出力日,2025/6/1,,,,
                ,,,,,,
                ,力率（％）,金額（円）,,ＤＡＴＥ ,氏名,Supply Point
                ,85%,"￥1,234.50",,令和7年5月1日,㈱髙橋～商店,03-0000-0000-0000-0000-0001
                ,,,,,,
                ,９０,▲7,,2025/5/2,"ﾔﾏﾀﾞ
                ﾀﾛｳ",０６００００００００００００００００００02
                ,合計,"1,227.5",,,,
                ※金額は税込,,,,,,
                """))
        .isEqualTo(ROWS);
    assertThat(samples.warnings()).contains("row 8: skipped as a total").doesNotContain("unknown");
  }

  @Test
  void passesOverAHeaderThatComesAgain() {
    assertThat(read(HEADER + FIRST + "\uFEFF" + HEADER + SECOND)).isEqualTo(ROWS);
    assertThat(read("供給地点特定番号,氏名,日付,金額,力率\n" + CLEAN)).isEqualTo(ROWS);
  }

  @Test
  void aCustomerCalledTotalIsNoTotalRow() {
    assertThat(read(HEADER + FIRST.replace("㈱髙橋～商店", "Total"))).hasSize(1);
  }

  @Test
  void warnsOfAnUnknownColumnWithTheNearestName() {
    assertThat(read(CLEAN.replace("amount", "amuont")).get(0).has("amount")).isFalse();
    assertThat(samples.warnings())
        .contains("\"amuont\" is ignored; the nearest known name is amount");
    read(CLEAN.replace("amount", "金額(千円)"));
    assertThat(samples.warnings()).contains("\"金額(千円)\" is ignored");
  }

  @Test
  void readsARowWithoutItsEmptyLastCellsButSaysSo() {
    assertThat(read(HEADER + FIRST + SECOND.replace(",90", "")).get(1))
        .isEqualTo(ROWS.get(1).with("power_factor", ""));
    assertThat(samples.warnings()).contains("row 3", "fewer cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1234.5,85       | 1,234.5,85   | row 2: the row has 6 cells where 5
      1234.5,85       | 1,085,       | row 2: the row has 6 cells where 5
      -7,90           | 1,085,       | row 3: the row has 6 cells where 5
      ㈱髙橋           | "㈱髙橋       | row 2: a quote
      name            | 日付          | both mean date
      date            | dat          | lacks these columns: date; add or rename them (not known: dat)
      2025-05-02      | 02/05/2025   | row 3, column date, value "02/05/2025"
      0600000000000000000002 | 6E+20 | value "6E+20"
      ,90             | ,１０１        | value "１０１": it must be from 0 to 100
      """)
  void namesTheCauseOfARefusal(String sound, String damaged, String cause) {
    assertThat(refused(CLEAN.replace(sound, damaged)))
        .contains("a.csv", cause, "Nothing was imported");
  }

  @Test
  void refusesFilesThatAreCutShortEmptyOrSortedWithTheirHeader() {
    assertThat(refused(CLEAN.replace("-7,90\n", "-"))).contains("cut short");
    assertThat(refused("")).contains("empty");
    assertThat(refused(FIRST + SECOND)).contains("no header");
    assertThat(refused(FIRST + HEADER + SECOND)).contains("row 1 holds data");
    assertThat(refusal(() -> samples.read(saved.folder().resolve("none.csv"))))
        .hasMessageContaining("no such file");
  }

  @Test
  void showsAScreenfulOfBadRowsAndListsAllInAFile() throws IOException {
    BadFiles bad = refusal(() -> read(HEADER + FIRST.replace("2025-05-01", "=soon").repeat(1500)));
    assertThat(bad.count()).isEqualTo(1500);
    assertThat(bad.getMessage().lines()).hasSize(22);
    assertThat(bad)
        .hasMessageContainingAll(
            "row 21,", "And 1,480 more", bad.fullList().orElseThrow().toString());
    assertThat(Files.readAllLines(bad.fullList().orElseThrow()))
        .hasSize(1501)
        .last()
        .asString()
        .contains(",1501,date,'=soon,");
  }

  @Test
  void readsAFolderAndAZipInTheOrderOfTheirNames() {
    byte[] zip =
        Saved.zip(
            Map.of(
                "五月/1.csv", (HEADER + FIRST).getBytes(Saved.CP932),
                "五月/2.zip", Saved.zip(Map.of("2.csv", Saved.utf8(HEADER + SECOND))),
                "__MACOSX/五月/._1.csv", new byte[] {0, 5, 22, 7},
                "readme.txt", Saved.utf8("Sent by the billing team.")));
    assertThat(samples.read(saved.bytes("a.zip", zip))).isEqualTo(ROWS);
    assertThat(samples.warnings()).contains("readme.txt: skipped");
    saved.text("in/b/2.csv", HEADER + SECOND);
    saved.text("in/~$a.xlsx", "\0");
    assertThat(samples.read(saved.text("in/a.csv", HEADER + FIRST).getParent())).isEqualTo(ROWS);
  }

  @Test
  void aFileThatLostItsHeaderIsNotSkippedInAFolder() {
    saved.text("in/a.csv", HEADER + FIRST);
    Path folder = saved.text("in/b.csv", SECOND).getParent();
    assertThat(refusal(() -> samples.read(folder))).hasMessageContainingAll("b.csv", "no header");
  }

  @Test
  void severalFilesGoInTogetherOrNotAtAllAndAPreviewStoresNothing() {
    Path sound = saved.text("a.csv", "国民の祝日・休日月日,国民の祝日・休日名称\r\n2031/1/1,元日\r\n");
    Path bad = saved.text("b.csv", "date\n2031/2/30\n");
    refusal(() -> importer.run(CLERK, "holidays", List.of(sound, bad), Values.NONE));
    assertThat(importer.run(CLERK.previewing(), "holidays", List.of(sound), Values.NONE).added())
        .isOne();
    assertThat(load("holidays", sound).added()).isOne();
    assertThat(load("holidays", sound).unchanged()).isOne();
  }

  @Test
  void aTableOfAnotherKindIsNotMistakenForThisOne() {
    Path spot = saved.text("in/a.csv", "date,time_code,tokyo\n2032/4/1,1,9.5\n");
    assertThat(refusal(() -> load("holidays", spot))).hasMessageContaining("use import spot");
    saved.text("in/b.csv", "date,name\n2032/1/1,元日\n");
    assertThat(
            importer
                .run(CLERK.previewing(), "holidays", List.of(spot.getParent()), Values.NONE)
                .added())
        .isOne();
  }

  @Test
  void saysHowItReadAFigureThatItsSeparatorMakesDoubtful() {
    for (char separator : new char[] {';', '\t'}) {
      String doubtful = CLEAN.replace(',', separator).replace("1234.5", "1.234");
      read(doubtful);
      assertThat(samples.warnings()).contains("1.234, a point is read as decimal");
      read(doubtful.replace("-7", "0.25"));
      assertThat(samples.warnings()).isEmpty();
    }
  }

  @Test
  void refusesAColumnThatSeemsToGroupThousandsWithAPoint() {
    String european = CLEAN.replace(',', ';').replace("1234.5", "1.024").replace("-7", "987");
    assertThat(refused(european)).contains("row 2, column amount, value \"1.024\"", "1024");
    assertThat(read(european.replace("1.024", "1.0240"))).hasSize(2);
    assertThat(read(european.replace("1.024", "1,024")).get(0).byName())
        .containsEntry("amount", "1024");
  }

  @Test
  void warnsOfALastCellThatMayBeCutShort() {
    assertThat(read(CLEAN.replace("90\n", "9"))).hasSize(2);
    assertThat(samples.warnings()).contains("row 3", "power_factor", "\"9\"", "cut short");
    read(CLEAN.replace("90\n", "\"90\""));
    assertThat(samples.warnings()).isEmpty();
  }

  @Test
  void doesNotTakeAChineseCodePageForAJapaneseOne() {
    Charset gbk = Charset.forName("GBK");
    for (String name : List.of("中央商店 佐藤", "東京電機", "鈴木 一郎")) {
      Path file = saved.bytes("a.csv", (HEADER + FIRST.replace("㈱髙橋～商店", name)).getBytes(gbk));
      assertThat(refusal(() -> samples.read(file))).as(name).hasMessageContaining("encoding");
    }
    // Nothing in these bytes tells the two apart, so the guess is shown.
    samples.read(saved.bytes("a.csv", (HEADER + FIRST.replace("㈱髙橋～商店", "さくら 山田")).getBytes(gbk)));
    assertThat(samples.warnings()).contains("read as EUC-JP", "さくら");
  }

  @Test
  void takesNamesWithRareKanjiAsTheyAre() {
    for (String name : List.of("齋藤 惠", "渡邊 一郎", "濱田 眞一", "髙﨑 一郎", "國澤 凛")) {
      Path file =
          saved.bytes("a.csv", (HEADER + FIRST.replace("㈱髙橋～商店", name)).getBytes(Saved.CP932));
      assertThat(samples.read(file).get(0).byName()).containsEntry("name", name);
    }
  }

  @Test
  void refusesAFolderTooDeepToReadWhole() {
    Path folder = saved.text("in/a.csv", HEADER + FIRST).getParent();
    saved.text("in/" + "d/".repeat(16) + "b.csv", HEADER + SECOND);
    assertThat(refusal(() -> samples.read(folder))).hasMessageContaining("nesting of folders");
  }

  @Test
  void saysWhichNationalHolidaysALongListLeavesOut() {
    StringBuilder closed = new StringBuilder("date\n");
    IntStream.rangeClosed(1, 15).forEach(day -> closed.append("2033/6/" + day + "\n"));
    assertThat(load("holidays", saved.text("a.csv", closed.toString())).warnings().toString())
        .contains("2033-01-01", "become working days");
  }

  @Test
  void readsTheCabinetOfficesFile() throws IOException {
    Path file = sharedData("holidays/syukujitsu.csv");
    ImportReport report = importer.run(CLERK.previewing(), "holidays", List.of(file), Values.NONE);
    assertThat(report.added()).isEqualTo(Files.readAllLines(file, Saved.CP932).size() - 1);
    assertThat(report.warnings()).isEmpty();
  }
}
