package jp.kenshin.office.grid;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingIntake;
import jp.kenshin.office.metering.ReadingStore;

/**
 * Makes a reading of each confirmed period, so that a month can be billed from the grid's files.
 */
final class GridReadings {
  /** A longer gap since the last reading means that a month is missing. */
  private static final int LONGEST_PERIOD_DAYS = 40;

  private final Batch batch;
  private final RowSink sink;
  private Map<SupplyPoint, List<Reading>> known = Map.of();

  GridReadings(Batch batch) {
    this.batch = batch;
    sink = new ReadingIntake().begin(batch);
  }

  /** Looks up the readings of the next supply points. */
  void load(Set<SupplyPoint> points, LocalDate since) {
    YearMonth from = YearMonth.from(since).minusMonths(5);
    known =
        batch.tx().store(ReadingStore.class).of(points, from, from.plusYears(2)).stream()
            .collect(Collectors.groupingBy(Reading::point));
  }

  /**
   * The others are the deliveries of the same period, none of which outranks this one's reading.
   */
  void take(ConfirmedUsage usage, Delivery delivery, List<Delivery> others) {
    List<Reading> readings = known.getOrDefault(usage.point(), List.of());
    Optional<Days> period =
        usage.days().isEmpty()
            ? periodEnding(delivery.days().last(), readings)
            : Optional.of(delivery.days());
    if (!delivery.hasReading() || period.isEmpty()) {
      if (readings.stream().noneMatch(reading -> reading.days().overlaps(delivery.days()))) {
        batch.warn(
            usage.line(),
            Text.of(
                "{0} は使用期間を特定できないため、検針値を作っていません。import readings で登録してください",
                "no reading was made for {0}, as the file does not show its period; give it with import readings",
                usage.point()));
      }
      return;
    }
    Days days = joined(period.get(), delivery, others);
    Values row = Values.NONE;
    for (Reading reading : readings) {
      if (reading.days().equals(days)) {
        row =
            reading
                .row()
                .only(List.of(ReadingIntake.KWH, ReadingIntake.MAX_KW, ReadingIntake.POWER_FACTOR));
      } else if (reading.days().overlaps(days) && !isTheGrids(reading, days, others)) {
        batch.warn(
            usage.line(),
            Text.of(
                "{0} の期間 {1} は登録済みの検針値 {2} と違うため、30 分値だけを取り込みました",
                "the days of {0}, {1}, differ from its reading of {2}; only the half-hours were taken",
                usage.point(),
                days,
                reading.days()));
        return;
      }
    }
    row = row.with(usage.figures());
    if (!days.equals(period.get())) {
      // Each part's totals cover its own days only; the half-hours cover both.
      row = row.only(List.of(ReadingIntake.POWER_FACTOR));
    }
    sink.accept(
        usage.line(),
        row.with(CommonFields.SUPPLY_POINT.name(), usage.point().number())
            .with(ReadingIntake.FROM.name(), days.first().toString())
            .with(ReadingIntake.TO.name(), days.last().toString()));
  }

  void finish() {
    sink.finish();
  }

  /** A period in which supply changed between whole and partial comes in two parts. */
  private static Days joined(Days days, Delivery delivery, List<Delivery> others) {
    List<LocalDate> ends = new ArrayList<>(List.of(days.first(), days.last()));
    others.stream()
        .filter(other -> other.edition().equals(delivery.edition()) && delivery.outranks(other))
        .forEach(other -> ends.addAll(List.of(other.days().first(), other.days().last())));
    return new Days(Collections.min(ends), Collections.max(ends));
  }

  /** Whether an earlier delivery made the reading, which this one may then move at one end. */
  private static boolean isTheGrids(Reading reading, Days days, List<Delivery> others) {
    Days old = reading.days();
    return (old.first().equals(days.first()) || old.last().equals(days.last()))
        && others.stream().anyMatch(other -> other.hasReading() && other.days().equals(old));
  }

  /** A meter without half-hours has only a total; its period follows the last one. */
  private static Optional<Days> periodEnding(LocalDate last, List<Reading> readings) {
    List<Days> periods = readings.stream().map(Reading::days).toList();
    return periods.stream()
        .filter(days -> days.last().equals(last))
        .findFirst()
        .or(
            () ->
                periods.stream()
                    .map(Days::last)
                    .filter(
                        end ->
                            end.isBefore(last) && end.isAfter(last.minusDays(LONGEST_PERIOD_DAYS)))
                    .max(Comparator.naturalOrder())
                    .map(end -> new Days(end.plusDays(1), last)));
  }
}
