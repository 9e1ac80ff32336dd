package jp.kenshin.office.metering;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import org.osgi.service.component.annotations.Component;

/** Takes in readings. Other figures for a known period correct it. */
@Component
public final class ReadingIntake implements Intake {
  public static final Field FROM =
      Field.of("from", "開始日", "From", FieldType.DATE)
          .alsoCalled("期間開始", "使用期間開始日", "使用開始日", "期間自", "自")
          .required();
  public static final Field TO =
      Field.of("to", "終了日", "To", FieldType.DATE)
          .alsoCalled("期間終了", "使用期間終了日", "使用終了日", "期間至", "至")
          .required();
  public static final Field BILL_MONTH = CommonFields.MONTH.optional();
  public static final Field KWH =
      Field.of("kwh", "使用電力量", "kWh", FieldType.DECIMAL)
          .alsoCalled("使用量", "電力量")
          .between("0", "1000000000");
  public static final Field MAX_KW =
      Field.of("max_kw", "最大需要電力", "Maximum demand", FieldType.DECIMAL)
          .alsoCalled("最大電力", "デマンド")
          .between("0", "10000000");
  public static final Field POWER_FACTOR =
      Field.of("power_factor", "力率", "Power factor", FieldType.DECIMAL).between("0", "100");

  /** A bill month further than this from its reading date is a slip of the pen. */
  private static final int FURTHEST_MONTHS = 3;

  @Override
  public String kind() {
    return "readings";
  }

  @Override
  public Text label() {
    return Text.of("検針値", "Readings");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    List<Field> fields =
        new ArrayList<>(
            List.of(CommonFields.SUPPLY_POINT, FROM, TO, BILL_MONTH, KWH, MAX_KW, POWER_FACTOR));
    fields.addAll(CommonFields.merged(extras(sets).stream()));
    return fields;
  }

  @Override
  public RowSink begin(Batch batch) {
    List<Field> extras = extras(batch.tx().sets());
    return new ReadingSink(batch, values -> parse(values, extras, batch.id()));
  }

  private static List<Field> extras(InstalledSets sets) {
    return sets.all().stream()
        .flatMap(set -> set.tariff().readingFields().stream())
        .map(Field::optional)
        .toList();
  }

  private static Reading parse(Values values, List<Field> extras, long importId) {
    extras.forEach(field -> field.check(values));
    LocalDate first = values.date(FROM);
    LocalDate last = values.date(TO);
    if (last.isBefore(first) || last.isAfter(first.plusDays(Reading.LONGEST_DAYS))) {
      throw TO.refuse(
          Text.of(
              "開始日 {0} 以降、{1} 日以内の日にしてください",
              "it must be on or after from, {0}, and within {1} days of it",
              first,
              Reading.LONGEST_DAYS));
    }
    Days days = new Days(first, last);
    YearMonth closing = YearMonth.from(days.closing());
    YearMonth month = values.has(BILL_MONTH) ? values.month(BILL_MONTH) : closing;
    if (Math.abs(closing.until(month, ChronoUnit.MONTHS)) > FURTHEST_MONTHS) {
      throw BILL_MONTH.refuse(
          Text.of(
              "検針日 {0} の前後 {1} か月以内にしてください",
              "it must be within {1} months of the reading date, {0}",
              days.closing(),
              FURTHEST_MONTHS));
    }
    MeterReading figures =
        new MeterReading(
            values.decimalOrNull(KWH),
            values.decimalOrNull(MAX_KW),
            values.decimalOrNull(POWER_FACTOR),
            values.only(extras));
    return new Reading(
        CommonFields.supplyPoint(values), days, month, values.has(BILL_MONTH), figures, importId);
  }
}
