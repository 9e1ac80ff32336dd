package jp.kenshin.exchange.internal.table;

import java.util.List;
import java.util.Optional;
import jp.kenshin.exchange.internal.source.Encoding;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Coded;

/** The options of every import of tables. */
public final class TableOptions {
  public static final Field ENCODING =
      Field.choice(
          "encoding",
          "文字コード（判別できないとき）",
          "Encoding, where it cannot be told",
          List.of(
              Choice.of(Encoding.UTF_8),
              Choice.of(Encoding.CP932, "shift_jis", "sjis", "windows-31j", "ms932"),
              Choice.of(Encoding.EUC_JP, "euc"),
              Choice.of(Encoding.UTF_16LE, "utf-16"),
              Choice.of(Encoding.UTF_16BE)));
  public static final Field SHEET =
      Field.of("sheet", "読み込むシート（省略時はすべて）", "The one sheet to read", FieldType.TEXT);

  private TableOptions() {}

  public static Optional<Encoding> encoding(Values options) {
    return options.find(ENCODING).map(code -> Coded.parse(Encoding.class, code));
  }
}
