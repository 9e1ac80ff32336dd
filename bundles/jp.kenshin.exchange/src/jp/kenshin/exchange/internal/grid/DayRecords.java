package jp.kenshin.exchange.internal.grid;

import java.io.IOException;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import jp.kenshin.exchange.cell.Dates;
import jp.kenshin.exchange.cell.TimeCodes;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.usage.EnergyUnit;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.metering.ReadingIntake;

/** The half-hours of one supply point's record, both the whole and our share. */
final class DayRecords {
  private static final Field DATE = Field.of("date", "年月日", "Date", FieldType.DATE);
  private static final int LONGEST_DAYS = 366;

  final NavigableMap<LocalDate, int[]> whole = new TreeMap<>();
  final NavigableMap<LocalDate, int[]> share = new TreeMap<>();

  private final Batch batch;
  private final Row cell = new Row();

  DayRecords(Batch batch) {
    this.batch = batch;
  }

  /** Reads a JPMR00013 element. */
  void read(XmlCursor xml) throws IOException {
    int line = xml.line();
    Tag date = Tag.ABSENT;
    int[] wholeWh = HalfHours.blank(1);
    int[] shareWh = HalfHours.blank(1);
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "JP06423" -> date = Tag.read(xml, date);
        case "JPMR00014" -> readHalfHour(xml, wholeWh, shareWh);
        default -> {}
      }
    }
    if (!date.isGiven() && (hasAny(wholeWh) || hasAny(shareWh))) {
      batch.warn(
          line,
          Text.of("年月日（JP06423）のない日は読み飛ばしました", "a day without its date (JP06423) is skipped"));
    }
    Optional<LocalDate> day = date.parse(batch, text -> Dates.date(DATE, text));
    if (day.isPresent()) {
      add(whole, day.get(), wholeWh, date);
      add(share, day.get(), shareWh, date);
    }
  }

  static boolean hasAny(int[] wh) {
    return IntStream.of(wh).anyMatch(value -> value != HalfHours.MISSING);
  }

  private void add(NavigableMap<LocalDate, int[]> days, LocalDate day, int[] wh, Tag date) {
    if (!days.isEmpty()
        && (day.isAfter(days.firstKey().plusDays(LONGEST_DAYS))
            || day.isBefore(days.lastKey().minusDays(LONGEST_DAYS)))) {
      if (days == whole) {
        date.reject(
            batch,
            Text.of(
                "同じ地点のほかの日から 1 年以上離れています",
                "it lies over a year from this supply point's other days"));
      }
      return;
    }
    int[] known = days.putIfAbsent(day, wh);
    for (int slot = 0; known != null && slot < wh.length; slot++) {
      set(known, slot, wh[slot], date);
    }
  }

  private void readHalfHour(XmlCursor xml, int[] wholeWh, int[] shareWh) throws IOException {
    Tag code = Tag.ABSENT;
    Tag wholeKwh = Tag.ABSENT;
    Tag shareKwh = Tag.ABSENT;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "JP06219" -> code = Tag.read(xml, code);
        case "JP06424" -> wholeKwh = Tag.read(xml, wholeKwh);
        case "JP06425" -> shareKwh = Tag.read(xml, shareKwh);
        default -> {}
      }
    }
    if (!code.isGiven() && (wholeKwh.isGiven() || shareKwh.isGiven())) {
      batch.warn(
          xml.line(),
          Text.of(
              "時刻コード（JP06219）のない値は読み飛ばしました", "a value without its time code (JP06219) is skipped"));
    }
    Optional<Integer> slot = code.parse(batch, TimeCodes::slot);
    if (slot.isPresent()) {
      set(wholeWh, slot.get(), wh(wholeKwh), wholeKwh);
      set(shareWh, slot.get(), wh(shareKwh), shareKwh);
    }
  }

  private int wh(Tag kwh) {
    return kwh.parse(
            batch,
            text -> {
              cell.begin(0);
              cell.add(text);
              return EnergyUnit.KWH.wh(cell, 0, ReadingIntake.KWH);
            })
        .orElse(HalfHours.MISSING);
  }

  private void set(int[] day, int slot, int wh, Tag blamed) {
    if (wh != HalfHours.MISSING && day[slot] != HalfHours.MISSING && day[slot] != wh) {
      blamed.reject(batch, Repeats.contradiction(Text.of("時刻コード {0}", "time code {0}", slot + 1)));
    } else if (wh != HalfHours.MISSING) {
      day[slot] = wh;
    }
  }
}
