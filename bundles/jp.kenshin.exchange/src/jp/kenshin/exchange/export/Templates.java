package jp.kenshin.exchange.export;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import jp.kenshin.exchange.internal.table.FieldNames;
import jp.kenshin.exchange.internal.table.TableReader;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an empty table to fill in and import, with a second sheet that explains its columns. */
public final class Templates {
  private static final int ROWS_WITH_LISTS = 100_000;
  private static final int LONGEST_LIST = 255;

  private Templates() {}

  /** Writes a workbook if the name ends in .xlsx, and otherwise a CSV header. */
  public static void save(List<Field> columns, Path file, Language language) {
    List<String> headers = headers(columns, language);
    WholeFile.write(
        file,
        out -> {
          if (Exports.isWorkbook(file)) {
            Workbook workbook = Sheets.workbook(out);
            table(
                workbook.newWorksheet(Text.of("データ", "Data").in(language)),
                columns,
                headers,
                language);
            guide(workbook.newWorksheet(TableReader.GUIDE_SHEET), columns, language);
            workbook.finish();
          } else {
            StringBuilder line = new StringBuilder();
            CsvRows csv = CsvRows.forExcel(line);
            headers.forEach(csv::text);
            csv.endRow();
            out.write(line.toString().getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  /** In Japanese, each column's label, unless an import would take that for another column. */
  private static List<String> headers(List<Field> columns, Language language) {
    FieldNames names = new FieldNames(columns);
    List<String> headers = new ArrayList<>();
    for (Field field : columns) {
      String label = field.label().in(Language.JA);
      boolean usesLabel = language == Language.JA && names.find(label).equals(Optional.of(field));
      headers.add(usesLabel ? label : field.name());
    }
    return headers;
  }

  private static void table(
      Worksheet sheet, List<Field> columns, List<String> headers, Language language) {
    Sheets.head(sheet, headers);
    for (int column = 0; column < columns.size(); column++) {
      Field field = columns.get(column);
      boolean isWide =
          Set.of(FieldType.SUPPLY_POINT, FieldType.PLAN, FieldType.TEXT).contains(field.type());
      sheet.width(column, Math.max(isWide ? 26 : 0, Sheets.width(headers.get(column))));
      switch (field.type()) {
        case INTEGER, DECIMAL -> {}
        case DATE -> sheet.style(column).format(Sheets.DATE_FORMAT).set();
        default -> sheet.style(column).format(Sheets.TEXT_FORMAT).set();
      }
      if (field.isRequired()) {
        sheet.style(0, column).bold().fillColor("FCE4B6").format(Sheets.TEXT_FORMAT).set();
      }
      String list = String.join(",", choices(field, language));
      if (!list.isEmpty() && list.length() <= LONGEST_LIST) {
        sheet
            .range(1, column, ROWS_WITH_LISTS, column)
            .validateWithListByFormula('"' + list + '"')
            .allowBlank(true);
      }
    }
  }

  private static void guide(Worksheet sheet, List<Field> columns, Language language) {
    Sheets.head(
        sheet,
        List.of(Text.of("列名,内容,必須,書き方", "Column,Meaning,Required,Form").in(language).split(",")));
    for (int at = 0; at < columns.size(); at++) {
      Field field = columns.get(at);
      sheet.inlineString(at + 1, 0, field.name());
      sheet.inlineString(at + 1, 1, field.label().in(language));
      sheet.inlineString(at + 1, 2, field.isRequired() ? Text.of("必須", "yes").in(language) : "");
      sheet.inlineString(at + 1, 3, form(field, language).in(language));
    }
    int[] widths = {28, 44, 10, 70};
    IntStream.range(0, widths.length).forEach(column -> sheet.width(column, widths[column]));
  }

  private static List<String> choices(Field field, Language language) {
    if (field.type() == FieldType.YES_NO) {
      return language == Language.JA ? List.of("はい", "いいえ") : List.of("yes", "no");
    }
    return field.choices().stream()
        .map(choice -> language == Language.JA ? choice.label().in(language) : choice.code())
        .map(word -> word.replaceAll("[,\"<>&]", ""))
        .toList();
  }

  private static Text form(Field field, Language language) {
    BigDecimal min = field.min();
    BigDecimal max = field.max();
    Text range =
        min == null || max == null ? Text.EMPTY : Text.of("（{0}～{1}）", ", {0} to {1}", min, max);
    return switch (field.type()) {
      case TEXT -> Text.of("文字", "text");
      case CODE -> Text.of("英数字（文字列のまま保存）", "an identifier, kept as text");
      case DIGITS -> Text.of("数字 {0} 桁", "{0} digits", field.width());
      case SUPPLY_POINT -> Text.of("数字 22 桁（文字列のまま保存）", "22 digits, kept as text");
      case PLAN ->
          Text.of("セット/プラン、またはプラン名（plans で一覧）", "SET/PLAN or the plan's name; plans lists them");
      case INTEGER -> Text.of("整数{0}", "a whole number{0}", range);
      case DECIMAL -> Text.of("数値{0}", "a number{0}", range);
      case DATE -> Text.of("日付（例: 2025/5/1）", "a date, such as 2025-05-01");
      case MONTH -> Text.of("年月（例: 2025/05）", "a month, such as 2025-05");
      case TIME -> Text.of("時刻（例: 9:30）", "a time, such as 9:30");
      case YES_NO, CHOICE -> Text.plain(String.join(" / ", choices(field, language)));
    };
  }
}
