package jp.kenshin.office.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.metering.ReadingIntake;
import jp.kenshin.office.metering.UsageSink;

/**
 * Takes in one edition's half-hours and readings, leaving out what a later edition has already
 * given. The result is the same in whatever order the editions come.
 */
public final class GridSink {
  /** The columns of the batch. The bill month and a tariff set's own figures are not the grid's. */
  public static final Set<String> COLUMNS =
      Stream.of(
              CommonFields.SUPPLY_POINT,
              ReadingIntake.FROM,
              ReadingIntake.TO,
              ReadingIntake.KWH,
              ReadingIntake.MAX_KW,
              ReadingIntake.POWER_FACTOR)
          .map(Field::name)
          .collect(Collectors.toUnmodifiableSet());

  private static final int CHUNK = 300;

  private final Batch batch;
  private final Edition edition;
  private final GridStore store;
  private final UsageSink halfHours;
  private final GridReadings readings;
  private final List<ConfirmedUsage> waiting = new ArrayList<>();
  private long outranked;

  public GridSink(Batch batch, Edition edition) {
    this.batch = batch;
    this.edition = edition;
    store = batch.tx().store(GridStore.class);
    halfHours = new UsageSink(batch);
    readings = new GridReadings(batch);
  }

  public void accept(ConfirmedUsage usage) {
    // Empty days from the reading date on only pad a file to a fixed length.
    usage
        .days()
        .tailMap(edition.readingDate())
        .values()
        .removeIf(wh -> IntStream.of(wh).allMatch(value -> value == HalfHours.MISSING));
    waiting.add(usage);
    if (waiting.size() >= CHUNK) {
      flush();
    }
  }

  public void finish() {
    flush();
    halfHours.finish();
    readings.finish();
    if (outranked > 0) {
      batch.warn(
          0,
          Text.of(
              "{0} 地点は、より新しい版（または部分供給分）を取り込み済みのため、その値を残しました",
              "for {0} supply points a later revision, or our share, is already in; its figures stay",
              outranked));
    }
  }

  private void flush() {
    if (waiting.isEmpty()) {
      return;
    }
    List<Delivery> arriving = waiting.stream().map(usage -> Delivery.of(usage, edition)).toList();
    Set<SupplyPoint> points = arriving.stream().map(Delivery::point).collect(Collectors.toSet());
    LocalDate first = Collections.min(arriving.stream().map(one -> one.days().first()).toList());
    LocalDate since = first.isBefore(edition.readingDate()) ? first : edition.readingDate();
    Map<SupplyPoint, List<Delivery>> known =
        store.since(points, since).stream().collect(Collectors.groupingBy(Delivery::point));
    readings.load(points, since);
    List<Delivery> news = new ArrayList<>();
    for (int at = 0; at < arriving.size(); at++) {
      ConfirmedUsage usage = waiting.get(at);
      Delivery delivery = arriving.get(at);
      List<Delivery> others = known.getOrDefault(usage.point(), List.of());
      try {
        take(usage, delivery, others);
      } catch (FieldRefusal refusal) {
        batch.reject(
            new Problem(usage.line(), refusal.field(), usage.point().number(), refusal.reason()));
      }
      if (!others.contains(delivery)) {
        news.add(delivery);
      }
    }
    store.put(news);
    waiting.clear();
  }

  private void take(ConfirmedUsage usage, Delivery delivery, List<Delivery> others) {
    List<Delivery> ofPeriod = others.stream().filter(delivery::isOfPeriodOf).toList();
    List<Delivery> later = ofPeriod.stream().filter(other -> other.outranks(delivery)).toList();
    outranked += later.isEmpty() ? 0 : 1;
    for (Delivery other : later) {
      usage
          .days()
          .forEach(
              (day, wh) ->
                  Arrays.setAll(
                      wh,
                      slot -> other.displaces(delivery, day, slot) ? HalfHours.MISSING : wh[slot]));
    }
    if (later.isEmpty()) {
      checkGaps(usage, delivery, ofPeriod);
    } else {
      warnOfEarlierFigures(usage, givenWithin(usage, later));
    }
    usage.days().forEach((day, wh) -> halfHours.day(usage.line(), usage.point(), day, wh));
    if (later.stream().noneMatch(Delivery::hasReading)) {
      readings.take(usage, delivery, ofPeriod);
    } else {
      readings.addPowerFactor(usage, later);
    }
  }

  /** A stored half-hour cannot be taken back, so a gap may show an earlier delivery's figure. */
  private void checkGaps(ConfirmedUsage usage, Delivery delivery, List<Delivery> others) {
    if (usage.days().isEmpty() || delivery.gaps().isEmpty()) {
      return;
    }
    List<Delivery> fillers = delivery.fillersAmong(others);
    long ofTheWhole = fillers.stream().filter(other -> !other.isPartial()).count();
    // With the month's kWh, billing sees that the half-hours are too many and holds this bill
    // alone.
    boolean goesUnchecked = !usage.figures().has(ReadingIntake.KWH) && !others.contains(delivery);
    if (delivery.isPartial() && ofTheWhole > 0 && goesUnchecked) {
      throw CommonFields.SUPPLY_POINT.refuse(
          Text.of(
              "部分供給分に {0} コマの値がなく、全量の値で請求されてしまいます。入手し直してください",
              "our share lacks {0} half-hours, which would be billed at the whole supply's figures; get the file again",
              ofTheWhole));
    }
    warnOfEarlierFigures(usage, fillers.size());
    int unfilled = delivery.gaps().cardinality() - fillers.size();
    if (unfilled > 0) {
      batch.warn(
          usage.line(),
          Text.of(
              "{0} は {1} コマの値がありません。以前の値もなければ請求は保留になります",
              "{0} lacks {1} half-hours; unless earlier figures fill them, its bill is held",
              usage.point(),
              unfilled));
    }
  }

  private void warnOfEarlierFigures(ConfirmedUsage usage, long count) {
    if (count > 0) {
      batch.warn(
          usage.line(),
          Text.of(
              "{0} の {1} コマは最新の版に値がないため、前の版（または全量）の値のままです。正しいか確認してください",
              "{1} half-hours of {0} come from an earlier revision, or the whole supply, as the latest leaves them out; check that they still hold",
              usage.point(),
              count));
    }
  }

  /** How many half-hours it has left on the days of these deliveries. */
  private static long givenWithin(ConfirmedUsage usage, List<Delivery> deliveries) {
    return usage.days().entrySet().stream()
        .filter(day -> deliveries.stream().anyMatch(other -> other.days().contains(day.getKey())))
        .flatMapToInt(day -> IntStream.of(day.getValue()))
        .filter(wh -> wh != HalfHours.MISSING)
        .count();
  }
}
