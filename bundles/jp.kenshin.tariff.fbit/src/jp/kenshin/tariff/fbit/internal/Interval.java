package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/** The time that an event took, in minutes since 1970 on Japan's clock; the end is excluded. */
record Interval(long start, long end) {
  static final Field START = Field.of("start_time", "開始時刻", "start time", FieldType.TIME);
  static final Field END = Field.of("end_time", "終了時刻", "end time", FieldType.TIME);

  private static final long MINUTES_A_DAY = 24 * 60;

  static Interval of(Days days) {
    return new Interval(midnight(days.first()), midnight(days.closing()));
  }

  /** Without a last day, an event with an end time ends that day; one without still lasts. */
  static Interval of(SupplyEvent event) {
    Values values = event.values();
    LocalDate last = event.last();
    long start = midnight(event.first()) + (values.has(START) ? values.minutes(START) : 0);
    if (last == null && !values.has(END)) {
      return new Interval(start, Long.MAX_VALUE);
    }
    long end =
        midnight(last == null ? event.first() : last)
            + (values.has(END) ? values.minutes(END) : MINUTES_A_DAY);
    if (end <= start) {
      throw END.refuse(
          Text.of(
              "{1} の記録 {0} の終了が開始より後になっていません。訂正してください",
              "The {0} event of {1} does not end after it begins; correct it",
              event.type(),
              event.first()));
    }
    return new Interval(start, end);
  }

  /** Holds the bill where two events share a minute of these days, which would count twice. */
  static void requireApart(List<SupplyEvent> events, Days days) {
    long taken = Long.MIN_VALUE;
    for (Interval time :
        events.stream()
            .flatMap(event -> of(event).within(days).stream())
            .sorted(Comparator.comparingLong(Interval::start))
            .toList()) {
      if (time.start < taken) {
        throw new MissingInput(
            MissingInput.Input.CONTRACT,
            Text.of(
                "{1} に {0} の記録の時間が重なっています。誤っている方を event remove で取り消してください",
                "Two {0} events overlap on {1}; withdraw the wrong one with event remove",
                events.get(0).type(),
                LocalDate.ofEpochDay(time.start / MINUTES_A_DAY)));
      }
      taken = time.end;
    }
  }

  long minutes() {
    return end - start;
  }

  Optional<Interval> within(Days days) {
    Interval other = of(days);
    Interval both = new Interval(Math.max(start, other.start), Math.min(end, other.end));
    return both.minutes() > 0 ? Optional.of(both) : Optional.empty();
  }

  long minutesOn(LocalDate day) {
    return within(new Days(day, day)).map(Interval::minutes).orElse(0L);
  }

  /** The half-hours that it touches, counted from the start of these days. */
  IntStream slotsIn(Days days) {
    long zero = midnight(days.first());
    return within(days)
        .map(
            part ->
                IntStream.range(
                    (int) ((part.start - zero) / 30), (int) ((part.end - zero + 29) / 30)))
        .orElseGet(IntStream::empty);
  }

  private static long midnight(LocalDate day) {
    return day.toEpochDay() * MINUTES_A_DAY;
  }
}
