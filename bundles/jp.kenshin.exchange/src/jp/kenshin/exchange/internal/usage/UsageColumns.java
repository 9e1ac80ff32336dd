package jp.kenshin.exchange.internal.usage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.exchange.cell.TimeCodes;
import jp.kenshin.exchange.cell.Times;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.table.FieldNames;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.intake.CommonFields;

/** The columns that usage files have, in any of their layouts. */
final class UsageColumns {
  static final int HALF_HOUR = 30;

  static final Field POINT = CommonFields.SUPPLY_POINT.optional();
  static final Field DATE =
      Field.of("date", "日付", "Date", FieldType.DATE)
          .alsoCalled("年月日", "使用日", "計量日", "取得年月日", "対象日", "day")
          .required();
  static final Field TIMESTAMP =
      Field.of("timestamp", "日時", "Date and time", FieldType.TEXT)
          .alsoCalled("datetime", "計量日時", "年月日時");
  static final Field TIME = Field.of("time", "時刻", "Time", FieldType.TEXT).alsoCalled("時間", "時間帯");
  static final Field START =
      Field.of("start", "開始時刻", "Start time", FieldType.TEXT).alsoCalled("開始日時");
  static final Field END = Field.of("end", "終了時刻", "End time", FieldType.TEXT).alsoCalled("終了日時");
  static final Field TIME_CODE = TimeCodes.FIELD;
  static final Field KWH = figure("kwh", "kWh");
  static final Field WH = figure("wh", "Wh");
  static final Field VALUE =
      Field.of("usage", "使用量", "Usage", FieldType.DECIMAL)
          .alsoCalled("value", "電力量", "使用電力量", "30分値", "consumption", "energy");
  static final Field UNIT =
      Field.choice(
          "unit", "単位", "Unit", List.of(Choice.of(EnergyUnit.KWH), Choice.of(EnergyUnit.WH)));

  /** The time again as a number of hours, which some meters' files have beside the timestamp. */
  static final Field HOUR = Field.of("hour", "時", "Hour", FieldType.DECIMAL);

  /** A column for each time from 00:00 to 24:00. */
  static final List<Field> TIMES =
      IntStream.rangeClosed(0, HalfHours.PER_DAY)
          .mapToObj(slot -> Times.format(slot * HALF_HOUR))
          .map(time -> Field.of(time, time, time, FieldType.DECIMAL))
          .toList();

  private static final FieldNames NAMES =
      new FieldNames(
          List.of(POINT, DATE, TIMESTAMP, TIME, START, END, TIME_CODE, KWH, WH, VALUE, UNIT, HOUR));
  private static final Pattern WITH_UNIT = Pattern.compile("(?is)(.*?) ?[(\\[_]?(k?wh)[)\\]]?");
  private static final Pattern CODE = Pattern.compile("(?:コマ)?(\\d\\d?)(?:コマ目?)?");
  private static final int LONGEST_NAME = 40;

  private UsageColumns() {}

  static Optional<Field> named(String header) {
    Optional<Field> known = NAMES.find(header);
    if (known.isPresent() || header.length() > LONGEST_NAME) {
      return known;
    }
    String text = WITH_UNIT.matcher(Words.narrow(header)).replaceFirst("$1");
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      int number = Integer.parseInt(code.group(1));
      return number < 1 || number > HalfHours.PER_DAY
          ? Optional.empty()
          : Optional.of(TIMES.get(number - 1));
    }
    OptionalInt span = Moments.startOfSpan(text);
    int minutes = span.orElse(Times.find(text).orElse(-1));
    return minutes >= 0 && minutes % HALF_HOUR == 0
        ? Optional.of(TIMES.get(minutes / HALF_HOUR))
        : Optional.empty();
  }

  /** The unit that a header cell such as {@code 00:30(Wh)} states. */
  static Optional<EnergyUnit> unitIn(String header) {
    Matcher unit = WITH_UNIT.matcher(Words.narrow(header));
    return unit.matches()
        ? Optional.of(unit.group(2).length() == 3 ? EnergyUnit.KWH : EnergyUnit.WH)
        : Optional.empty();
  }

  private static Field figure(String name, String unit) {
    return Field.of(name, unit, unit, FieldType.DECIMAL)
        .alsoCalled(
            Stream.of("使用量", "電力量", "使用電力量", "30分値", "usage", "value", "consumption", "energy")
                .flatMap(
                    word ->
                        Stream.of(word + "(" + unit + ")", word + "[" + unit + "]", word + unit))
                .toArray(String[]::new));
  }
}
