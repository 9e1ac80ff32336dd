package jp.kenshin.exchange.internal.usage;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.cell.Times;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.table.Header;
import jp.kenshin.exchange.internal.table.RowTaker;
import jp.kenshin.exchange.internal.table.Table;
import jp.kenshin.exchange.internal.table.TableKind;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.intake.CommonFields;

/** Half-hourly usage in any of its layouts, with or without a header. */
public final class UsageTable implements TableKind {
  public static final String KIND = "usage";
  public static final Text LABEL = Text.of("30 分値", "Half-hourly usage");

  /** More columns of times than a row for one half-hour could have by chance. */
  private static final int MANY_TIMES = 5;

  private final UsageOptions options;

  public UsageTable(Values options) {
    this.options = new UsageOptions(options);
  }

  @Override
  public List<Field> fields() {
    return Stream.concat(
            Stream.of(CommonFields.SUPPLY_POINT, UsageColumns.DATE),
            UsageColumns.TIMES.stream().limit(HalfHours.PER_DAY))
        .toList();
  }

  @Override
  public List<Field> options() {
    return UsageOptions.ALL;
  }

  @Override
  public Optional<Field> fieldNamed(String header) {
    return UsageColumns.named(header);
  }

  @Override
  public List<Field> missing(Header header) {
    List<Field> needed = new ArrayList<>();
    if (hasDayRows(header)) {
      needed.add(UsageColumns.DATE);
      needed.addAll(DayRows.needed(header));
    } else {
      if (Stream.of(UsageColumns.TIMESTAMP, UsageColumns.START, UsageColumns.END)
          .noneMatch(header::has)) {
        needed.add(UsageColumns.DATE);
      }
      if (HalfHourRows.FIGURES.stream().noneMatch(header::has)) {
        needed.add(UsageColumns.KWH);
      }
    }
    return needed.stream().filter(field -> !header.has(field)).toList();
  }

  @Override
  public boolean ignores(String header) {
    return Set.of("合計", "計", "日計", "total", "曜日").contains(Words.key(header));
  }

  /** Such a file has perhaps a supply point, then a date or timestamp, then its figures. */
  @Override
  public Optional<Header> headerFor(Row first) {
    SortedMap<Integer, Field> fields = new TreeMap<>();
    int column = first.filled()[0];
    if (Cells.isValue(UsageColumns.POINT, first.text(column))) {
      fields.put(column++, UsageColumns.POINT);
    }
    if (!Moments.isTimestamp(first.text(column))) {
      return Optional.empty();
    }
    int when = column++;
    int[] rest = IntStream.of(first.filled()).filter(filled -> filled > when).toArray();
    int spare = first.size() - column - HalfHours.PER_DAY;
    if (spare == 0
        || spare > 0
            && rest.length == HalfHours.PER_DAY
            && rest[rest.length - 1] - when == rest.length) {
      fields.put(when, UsageColumns.DATE);
      IntStream.range(0, HalfHours.PER_DAY)
          .forEach(slot -> fields.put(when + 1 + slot, UsageColumns.TIMES.get(slot)));
      return Optional.of(Header.assumed(when + 1 + HalfHours.PER_DAY, fields));
    }
    String next = first.text(column);
    if (Times.find(next).isPresent() || Moments.startOfSpan(next).isPresent()) {
      fields.put(when, UsageColumns.DATE);
      fields.put(column++, UsageColumns.TIME);
    } else {
      fields.put(when, UsageColumns.TIMESTAMP);
      LocalDateTime moment = Moments.timestamp(UsageColumns.TIMESTAMP, first.text(when));
      if (options.valueColumn().isEmpty() && rest.length == 2 && RowClock.isHourOf(moment, next)) {
        fields.put(column++, UsageColumns.HOUR);
      }
    }
    fields.put(valueColumn(first, column), UsageColumns.VALUE);
    return Optional.of(Header.assumed(first.size(), fields));
  }

  @Override
  public RowTaker begin(Table table) {
    return hasDayRows(table.header())
        ? new DayRows(table, options)
        : new HalfHourRows(table, options);
  }

  private int valueColumn(Row first, int from) {
    int[] candidates = IntStream.of(first.filled()).filter(column -> column >= from).toArray();
    int column = options.valueColumn().orElse(candidates.length == 1 ? candidates[0] : -1);
    if (column < from || column >= first.size()) {
      throw Refusal.of(
          "見出しがなく、日付の後の値が 48 個でも 1 個でもありません（{0} 個）。30 分に 1 行のファイルなら、使用量の列番号を --value-column で指定してください",
          "there is no header, and the date is followed by {0} values, not 48 or 1; if each row is a half-hour, give the number of its usage column with --value-column",
          candidates.length);
    }
    return column;
  }

  private static boolean hasDayRows(Header header) {
    return UsageColumns.TIMES.stream().filter(header::has).count() >= MANY_TIMES;
  }
}
