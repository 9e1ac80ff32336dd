package jp.kenshin.office.grid;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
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

  private static final List<Field> FIGURES =
      List.of(ReadingIntake.KWH, ReadingIntake.MAX_KW, ReadingIntake.POWER_FACTOR);
  private static final List<Field> POWER_FACTOR = List.of(ReadingIntake.POWER_FACTOR);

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
        row = reading.row().only(replacesTotals(usage, delivery, others) ? POWER_FACTOR : FIGURES);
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
      row = row.only(POWER_FACTOR);
    }
    store(usage, days, row);
  }

  /** An outranked delivery may still have the power factor, which half-hours cannot give. */
  void addPowerFactor(ConfirmedUsage usage, List<Delivery> later) {
    for (Reading reading : known.getOrDefault(usage.point(), List.of())) {
      if (usage.figures().has(ReadingIntake.POWER_FACTOR)
          && !reading.row().has(ReadingIntake.POWER_FACTOR)
          && later.stream().anyMatch(other -> other.days().last().equals(reading.days().last()))) {
        store(
            usage,
            reading.days(),
            reading.row().only(FIGURES).with(usage.figures().only(POWER_FACTOR)));
      }
    }
  }

  void finish() {
    sink.finish();
  }

  private void store(ConfirmedUsage usage, Days days, Values figures) {
    sink.accept(
        usage.line(),
        figures
            .with(CommonFields.SUPPLY_POINT.name(), usage.point().number())
            .with(ReadingIntake.FROM.name(), days.first().toString())
            .with(ReadingIntake.TO.name(), days.last().toString()));
  }

  /** An earlier delivery's kWh and maximum demand are those of half-hours that no longer count. */
  private static boolean replacesTotals(
      ConfirmedUsage usage, Delivery delivery, List<Delivery> others) {
    return (!usage.days().isEmpty() || usage.isPartial())
        && !others.contains(delivery)
        && others.stream().anyMatch(other -> other.hasReading() && delivery.outranks(other));
  }

  /** A period in which supply changed between whole and partial comes in two parts. */
  private static Days joined(Days days, Delivery delivery, List<Delivery> others) {
    return others.stream()
        .filter(
            other ->
                other.edition().compareRevisions(delivery.edition()) == 0
                    && delivery.outranks(other))
        .map(Delivery::days)
        .reduce(days, Days::span);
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
