package jp.kenshin.exchange.internal.grid;

import java.io.IOException;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import jp.kenshin.exchange.cell.Dates;
import jp.kenshin.exchange.cell.TimeCodes;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.usage.EnergyUnit;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.metering.ReadingIntake;

/** The half-hours of one supply point's record, both the whole and our share. */
final class DayRecords {
  private static final Field DATE = Field.of("date", "年月日", "Date", FieldType.DATE);
  private static final int LONGEST_DAYS = 366;

  /** A day's 48 values in Wh. */
  record Day(int[] whole, int[] share) {}

  private final NavigableMap<LocalDate, Day> days = new TreeMap<>();
  private final Batch batch;
  private final Row cell = new Row();

  DayRecords(Batch batch) {
    this.batch = batch;
  }

  /** Reads a JPMR00013 element. */
  void read(XmlCursor xml) throws IOException {
    int line = xml.line();
    Tag date = Tag.ABSENT;
    Day wh = new Day(HalfHours.blank(1), HalfHours.blank(1));
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "JP06423" -> date = Tag.read(xml, date);
        case "JPMR00014" -> readHalfHour(xml, wh);
        default -> {}
      }
    }
    if (!date.isGiven() && (hasAny(wh.whole) || hasAny(wh.share))) {
      batch.warn(
          line,
          Text.of("年月日（JP06423）のない日は読み飛ばしました", "a day without its date (JP06423) is skipped"));
    }
    Tag given = date;
    given.parse(batch, text -> Dates.date(DATE, text)).ifPresent(day -> add(day, wh, given));
  }

  NavigableMap<LocalDate, Day> all() {
    return days;
  }

  static boolean hasAny(int[] wh) {
    return IntStream.of(wh).anyMatch(value -> value != HalfHours.MISSING);
  }

  private void add(LocalDate day, Day wh, Tag date) {
    if (!days.isEmpty()
        && (day.isAfter(days.firstKey().plusDays(LONGEST_DAYS))
            || day.isBefore(days.lastKey().minusDays(LONGEST_DAYS)))) {

      date.reject(
          batch,
          Text.of(
              "同じ地点のほかの日から 1 年以上離れています",
              "it lies over a year from this supply point's other days"));
      return;
    }
    Day known = days.putIfAbsent(day, wh);
    for (int slot = 0; known != null && slot < HalfHours.PER_DAY; slot++) {
      if (!set(known.whole, slot, wh.whole[slot]) || !set(known.share, slot, wh.share[slot])) {
        date.reject(batch, contradiction(slot));
      }
    }
  }

  /** Nearly all of a file is these records, so they are read straight into numbers. */
  private void readHalfHour(XmlCursor xml, Day day) throws IOException {
    int slot = HalfHours.MISSING;
    int wholeWh = HalfHours.MISSING;
    int shareWh = HalfHours.MISSING;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "JP06219" -> slot = number(xml, slot, DayRecords::slot);
        case "JP06424" -> wholeWh = number(xml, wholeWh, DayRecords::wh);
        case "JP06425" -> shareWh = number(xml, shareWh, DayRecords::wh);
        default -> {}
      }
    }
    if (slot == HalfHours.MISSING) {
      if ((wholeWh != HalfHours.MISSING || shareWh != HalfHours.MISSING) && !batch.hasRejected()) {
        batch.warn(
            xml.line(),
            Text.of(
                "時刻コード（JP06219）のない値は読み飛ばしました",
                "a value without its time code (JP06219) is skipped"));
      }
    } else if (!set(day.whole, slot, wholeWh) || !set(day.share, slot, shareWh)) {
      batch.reject(new Problem(xml.line(), "JP06219", "", contradiction(slot)));
    }
  }

  /** The current element's value; or, if it is empty or is rejected, the record's earlier one. */
  private int number(XmlCursor xml, int earlier, ToIntFunction<Row> parser) throws IOException {
    String name = xml.name();
    cell.begin(0);
    cell.add(xml.characters());
    int number;
    try {
      number = cell.isBlank(0) ? earlier : parser.applyAsInt(cell);
    } catch (FieldRefusal refusal) {
      batch.reject(new Problem(xml.line(), name, Words.trim(cell.text(0)), refusal.reason()));
      return earlier;
    }
    if (earlier != HalfHours.MISSING && earlier != number) {
      throw Tag.repeated(name, xml.line());
    }
    return number;
  }

  private static int slot(Row cell) {
    long code = cell.scaled(0, 0);
    return code >= 1 && code <= HalfHours.PER_DAY ? (int) code - 1 : TimeCodes.slot(cell.text(0));
  }

  private static int wh(Row cell) {
    return EnergyUnit.KWH.wh(cell, 0, ReadingIntake.KWH);
  }

  /** False if the half-hour already has another value. */
  private static boolean set(int[] day, int slot, int wh) {
    if (day[slot] == HalfHours.MISSING) {
      day[slot] = wh;
    }
    return wh == HalfHours.MISSING || day[slot] == wh;
  }

  private static Text contradiction(int slot) {
    return Repeats.contradiction(Text.of("時刻コード {0}", "time code {0}", slot + 1));
  }
}
