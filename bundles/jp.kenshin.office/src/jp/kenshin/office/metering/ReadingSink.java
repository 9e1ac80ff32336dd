package jp.kenshin.office.metering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.ChunkedSink;
import jp.kenshin.office.intake.Differences;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.intake.RowSink;

/** Stores one readings file, a chunk at a time. */
final class ReadingSink implements RowSink {
  private final Batch batch;
  private final ReadingStore store;
  private final RowSink chunks;
  private final Strangers strangers;

  /** Rows that share days with another reading, which a later row may still move aside. */
  private final List<ChunkedSink.Numbered<Reading>> overlapping = new ArrayList<>();

  ReadingSink(Batch batch, Function<Values, Reading> parser) {
    this.batch = batch;
    store = batch.tx().store(ReadingStore.class);
    chunks = new ChunkedSink<>(parser, this::take);
    strangers = new Strangers(batch);
  }

  @Override
  public void accept(long row, Values values) {
    chunks.accept(row, values);
  }

  @Override
  public void finish() {
    chunks.finish();
    for (ChunkedSink.Numbered<Reading> row : overlapping) {
      other(store.all(List.of(row.item().point())), row.item())
          .ifPresent(
              other ->
                  reject(
                      row,
                      Text.of(
                          "期間が検針値 {0} と重なります。両方の期間を直すか、reading remove で前の検針値を消してください",
                          "its days overlap the reading of {0}; mend both periods, or drop that one with reading remove",
                          other.days())));
    }
    strangers.warn();
  }

  private void take(List<ChunkedSink.Numbered<Reading>> rows) {
    List<SupplyPoint> points = rows.stream().map(row -> row.item().point()).distinct().toList();
    strangers.note(points);
    Map<SupplyPoint, List<Reading>> known = new HashMap<>();
    store
        .all(points)
        .forEach(
            reading ->
                known.computeIfAbsent(reading.point(), unused -> new ArrayList<>()).add(reading));
    List<Reading> added = new ArrayList<>();
    List<Reading> removed = new ArrayList<>();
    for (ChunkedSink.Numbered<Reading> row : rows) {
      List<Reading> atPoint =
          known.computeIfAbsent(row.item().point(), unused -> new ArrayList<>());
      Optional<Reading> old = corrected(atPoint, row.item());
      Reading reading = old.isPresent() ? keepingAbsentColumns(old.get(), row.item()) : row.item();
      if (old.isPresent() && old.get().row().equals(reading.row())) {
        batch.unchanged();
      } else if (old.isPresent() && old.get().importId() == batch.id()) {
        reject(
            row,
            Repeats.contradiction(
                Text.of(
                    "{0} の {1} の検針値",
                    "The reading of {0} for {1}", reading.point(), reading.days())));
      } else {
        old.ifPresentOrElse(
            was ->
                batch.changed(
                    Differences.of(
                        was.point() + " " + was.days().first(), was.row(), reading.row())),
            batch::added);
        old.ifPresent(atPoint::remove);
        old.ifPresent(removed::add);
        if (other(atPoint, reading).isPresent()) {
          overlapping.add(row);
        }
        atPoint.add(reading);
        added.add(reading);
      }
    }
    store.remove(removed, batch.caller().user());
    store.add(added);
  }

  /** The reading with the same first day, or else an earlier file's with the same last day. */
  private Optional<Reading> corrected(List<Reading> known, Reading reading) {
    return known.stream()
        .filter(old -> old.days().first().equals(reading.days().first()))
        .findFirst()
        .or(
            () ->
                known.stream()
                    .filter(
                        old ->
                            old.days().last().equals(reading.days().last())
                                && old.importId() != batch.id())
                    .findFirst());
  }

  /** A file without a column says nothing about it; an empty cell says that it is not given. */
  private Reading keepingAbsentColumns(Reading old, Reading next) {
    if (!old.days().equals(next.days())) {
      return next;
    }
    Set<String> columns = batch.columns();
    Map<String, String> extras = new HashMap<>(old.figures().extras().byName());
    extras.keySet().removeAll(columns);
    MeterReading figures =
        new MeterReading(
            (columns.contains(ReadingIntake.KWH.name()) ? next : old).figures().kwh(),
            (columns.contains(ReadingIntake.MAX_KW.name()) ? next : old).figures().maxKw(),
            (columns.contains(ReadingIntake.POWER_FACTOR.name()) ? next : old)
                .figures()
                .powerFactor(),
            Values.of(extras).with(next.figures().extras()));
    Reading month = columns.contains(ReadingIntake.BILL_MONTH.name()) ? next : old;
    return new Reading(
        next.point(),
        next.days(),
        month.billMonth(),
        month.isMonthGiven(),
        figures,
        next.importId());
  }

  private static Optional<Reading> other(List<Reading> known, Reading reading) {
    return known.stream()
        .filter(
            other -> other.days().overlaps(reading.days()) && !other.days().equals(reading.days()))
        .findFirst();
  }

  private void reject(ChunkedSink.Numbered<Reading> row, Text cure) {
    batch.reject(
        new Problem(
            row.row(), ReadingIntake.FROM.name(), row.item().days().first().toString(), cure));
  }
}
