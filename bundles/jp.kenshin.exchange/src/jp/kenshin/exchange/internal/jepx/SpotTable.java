package jp.kenshin.exchange.internal.jepx;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.exchange.cell.Numbers;
import jp.kenshin.exchange.cell.TimeCodes;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.table.FieldNames;
import jp.kenshin.exchange.internal.table.Header;
import jp.kenshin.exchange.internal.table.RowTaker;
import jp.kenshin.exchange.internal.table.Table;
import jp.kenshin.exchange.internal.table.TableKind;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.reference.SpotSink;

/**
 * JEPX's spot results. Area names recur under other headings, such as 回避可能原価 and FIP参照価格, so a
 * column counts only if its whole header names the area price.
 */
public final class SpotTable implements TableKind {
  public static final String KIND = "spot";
  public static final Text LABEL = Text.of("JEPX スポット価格", "JEPX spot prices");

  private static final Field DATE =
      Field.of("date", "受渡日", "Delivery date", FieldType.DATE).alsoCalled("年月日", "日付").required();
  private static final Field TIME_CODE = TimeCodes.FIELD.required();
  private static final Map<Area, Field> PRICES = prices();
  private static final Pattern NOT_NEEDED =
      Pattern.compile(".*(入札|約定|システムプライス|時間前|回避可能原価|FIP参照価格).*");
  private static final int HIGHEST_SEN = 999_999;

  private final FieldNames names = new FieldNames(fields());

  @Override
  public List<Field> fields() {
    return Stream.concat(Stream.of(DATE, TIME_CODE), PRICES.values().stream()).toList();
  }

  @Override
  public Optional<Field> fieldNamed(String header) {
    return names.find(header);
  }

  @Override
  public List<Field> missing(Header header) {
    List<Field> missing = new ArrayList<>(TableKind.super.missing(header));
    if (PRICES.values().stream().noneMatch(header::has)) {
      missing.addAll(PRICES.values());
    }
    return missing;
  }

  @Override
  public boolean ignores(String header) {
    return NOT_NEEDED.matcher(Words.narrow(header).replace('-', 'ー')).matches();
  }

  @Override
  public RowTaker begin(Table table) {
    SpotSink sink = new SpotSink(table.batch());
    Map<Area, Long> blanks = new EnumMap<>(Area.class);
    return new RowTaker() {
      @Override
      public void take(Row row) {
        LocalDate day = LocalDate.parse(table.required(row, DATE));
        int slot = TimeCodes.slot(table.text(row, TIME_CODE));
        PRICES.forEach(
            (area, field) -> {
              int column = table.header().column(field);
              if (!row.isBlank(column)) {
                sink.price(area, day, slot, sen(row, column, field));
              } else if (column >= 0) {
                blanks.merge(area, 1L, Long::sum);
              }
            });
      }

      @Override
      public void finish() {
        sink.finish();
        blanks.forEach(
            (area, count) ->
                table
                    .batch()
                    .warn(
                        0,
                        Text.of(
                            "{0}の価格が {1} コマ空欄です。価格のないコマを使う請求は保留になります",
                            "{1} prices for {0} are blank; a bill that needs a missing price is held",
                            area,
                            count)));
      }
    };
  }

  private static int sen(Row row, int column, Field field) {
    long plain = row.scaled(column, 2);
    if (plain != Row.NOT_PLAIN && plain <= HIGHEST_SEN) {
      return (int) plain;
    }
    BigDecimal sen = Numbers.measured(field, row.text(column)).movePointRight(2);
    if (sen.scale() > 0 || sen.abs().compareTo(BigDecimal.valueOf(HIGHEST_SEN)) > 0) {
      throw field.refuse(
          Text.of(
              "1 万円未満、小数 2 桁までの円/kWh にしてください",
              "it must be in yen per kWh, under 10,000 and with up to two decimals"));
    }
    return sen.intValueExact();
  }

  /** Okinawa is not connected to the market. */
  private static Map<Area, Field> prices() {
    Map<Area, Field> prices = new EnumMap<>(Area.class);
    for (Area area : EnumSet.complementOf(EnumSet.of(Area.OKINAWA))) {
      String ja = area.label().in(Language.JA);
      String en = area.label().in(Language.EN);
      prices.put(
          area,
          Field.of(area.code(), "エリアプライス" + ja, "Area price " + en, FieldType.DECIMAL)
              .alsoCalled(ja, ja + "エリアプライス", en + " price"));
    }
    return prices;
  }
}
