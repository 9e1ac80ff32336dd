package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.kenshin.exchange.imports.RowError;
import jp.kenshin.kernel.field.Values;
import org.junit.jupiter.api.Test;

class WorkbookFormsTest extends OneOffice {
  private static String header(Xlsx book) {
    return book.texts("供給地点特定番号", "氏名", "日付", "金額", "力率");
  }

  private static String first(Xlsx book, String date) {
    return book.texts("0300000000000000000001", "㈱髙橋～商店")
        + date
        + Xlsx.number("1234.4999999999998", Xlsx.YEN)
        + Xlsx.number("0.85", Xlsx.PERCENT);
  }

  static Xlsx book() {
    Xlsx book = new Xlsx();
    String second =
        book.text("0600000000000000000002")
            + "<c t=\"inlineStr\"><is><r><t>ﾔﾏﾀﾞ </t></r><r><t>ﾀﾛｳ</t></r></is></c>"
            + Xlsx.date(LocalDate.of(2025, 5, 2), Xlsx.ERA_DATE)
            + "<c r=\"D2\"><f>3-10</f><v>-7</v></c>"
            + Xlsx.number("90", 0);
    return book.sheet("表紙", book.text("5月分"), book.texts("日付", "検針した日"))
        .sheet(
            "東京", book.text("一覧"), "", header(book), first(book, Xlsx.number("45778", Xlsx.DATE)))
        .hiddenSheet("旧", header(book), first(book, Xlsx.number("45000", Xlsx.DATE)))
        .sheet("関西", header(book), second);
  }

  private List<Values> read(Xlsx book, String... options) {
    return samples.read(saved.bytes("a.xlsx", book.bytes()), options);
  }

  @Test
  void readsEveryVisibleSheetThatHoldsTheTable() {
    assertThat(read(book())).isEqualTo(TextFormsTest.ROWS);
    assertThat(samples.warnings()).contains("[表紙]: skipped", "[旧]: skipped: the sheet is hidden");
  }

  @Test
  void readsOneSheetOnRequest() {
    assertThat(read(book(), "sheet", "関西")).containsExactly(TextFormsTest.ROWS.get(1));
    assertThat(refusal(() -> read(book(), "sheet", "九州"))).hasMessageContaining("表紙, 東京, 旧, 関西");
  }

  @Test
  void readsAWorkbookInsideAZip() {
    assertThat(samples.read(saved.bytes("a.zip", Saved.zip(Map.of("a.xlsx", book().bytes())))))
        .isEqualTo(TextFormsTest.ROWS);
  }

  @Test
  void countsDaysFrom1904WhereTheWorkbookDoes() {
    Xlsx book = new Xlsx().from1904();
    // The two counts differ by 1,462 days.
    book.sheet("a", header(book), first(book, Xlsx.number("" + (45_778 - 1462), Xlsx.DATE)));
    assertThat(read(book)).containsExactly(TextFormsTest.ROWS.get(0));
  }

  @Test
  void refusesASupplyPointStoredAsANumberEvenIfItHas22Digits() {
    Xlsx book = new Xlsx();
    book.sheet(
        "a", header(book), Xlsx.number("1.00011122223333E+21", 0) + book.texts("x", "2025/5/1"));
    assertThat(refusal(() -> read(book)))
        .hasMessageContainingAll("[a], row 2", "1.00011E+21", "as Text");
  }

  @Test
  void refusesAnErrorCellAndAFormulaWithoutItsResult() {
    Xlsx book = new Xlsx();
    String start = book.texts("0300000000000000000001", "x", "2025/5/1");
    book.sheet(
        "a", header(book), start + "<c t=\"e\"><v>#DIV/0!</v></c>", start + "<c><f>A1</f></c>");
    assertThat(refusal(() -> read(book)).errors())
        .extracting(RowError::row)
        .containsExactly(2L, 3L);
  }

  @Test
  void doesNotSkipASheetWhoseHeaderIsMisspelt() {
    Xlsx book = book();
    book.sheet("中部", book.texts("供給地点特定番号", "氏名", "日附", "金額"));
    assertThat(refusal(() -> read(book)))
        .hasMessageContainingAll("[中部]", "lacks these columns: date");
  }

  @Test
  void namesOldAndDamagedWorkbooks() {
    Path old = saved.bytes("a.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
    assertThat(refusal(() -> samples.read(old))).hasMessageContaining("save it as .xlsx");
    Path cut = saved.bytes("a.xlsx", Arrays.copyOf(book().bytes(), 900));
    assertThat(refusal(() -> samples.read(cut))).hasMessageContaining("damaged");
  }

  @Test
  void keepsTheZerosThatACellsFormatShows() {
    Xlsx book = new Xlsx();
    String row = book.text("0300000000000000000001") + Xlsx.number("600001", Xlsx.PADDED);
    book.sheet("a", header(book), row + book.text("2025/5/1"));
    assertThat(read(book).get(0).byName()).containsEntry("name", "060-0001");
  }

  @Test
  void refusesAValueMergedOverSeveralRecords() {
    Function<String, Xlsx> merging =
        range -> {
          Xlsx book = new Xlsx();
          String start = book.texts("0300000000000000000001", "x", "2025/5/1");
          return book.sheet(
                  "a", book.text("一覧"), header(book), start + Xlsx.number("5", 0), start, "")
              .merge(range);
        };
    assertThat(refusal(() -> read(merging.apply("D3:D4"))))
        .hasMessageContainingAll("row 4, column 金額", "merged");
    // A title, an empty range, and a record that is two rows high hide nothing.
    for (String range : List.of("A1:E1", "E3:E4", "A4:A5")) {
      assertThat(read(merging.apply(range))).as(range).hasSize(2);
    }
  }

  @Test
  void doubtsAPointBetweenThousandsInTextButNotInANumber() {
    Xlsx typed = new Xlsx();
    assertThat(refusal(() -> read(beside987(typed, typed.text("1.024")))))
        .hasMessageContaining("decimals or thousands");
    assertThat(read(beside987(new Xlsx(), Xlsx.number("1.024", 0))).get(0).byName())
        .containsEntry("amount", "1.024");
    assertThat(samples.warnings()).isEmpty();
  }

  private static Xlsx beside987(Xlsx book, String amount) {
    String start = book.texts("0300000000000000000001", "x", "2025/5/1");
    return book.sheet("a", header(book), start + amount, start + Xlsx.number("987", 0));
  }
}
