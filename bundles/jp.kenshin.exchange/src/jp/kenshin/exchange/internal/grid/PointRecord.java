package jp.kenshin.exchange.internal.grid;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.grid.ConfirmedUsage;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.metering.ReadingIntake;

/** A JPMR00010 element: one supply point's month. Any of its parts may be absent. */
final class PointRecord {
  private static final String POINT = "JP06400";
  private static final String SUPPLY = "JP06404";
  private static final String WITHHELD = "JP06405";
  private static final String POWER_FACTOR = "JP06406";
  private static final String WHOLE_KWH = "JP06426";
  private static final String SHARE_KWH = "JP06427";
  private static final String MAX_KW = "JP06445";
  private static final Set<String> NEEDED =
      Set.of(POINT, SUPPLY, WITHHELD, POWER_FACTOR, WHOLE_KWH, SHARE_KWH, MAX_KW);

  private final Batch batch;
  private final int line;
  private final Map<String, Tag> tags = new HashMap<>();
  private final DayRecords days;

  PointRecord(XmlCursor xml, Batch batch) throws IOException {
    this.batch = batch;
    line = xml.line();
    days = new DayRecords(batch);
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      String name = xml.name();
      if (name.equals("JPMR00013")) {
        days.read(xml);
      } else if (NEEDED.contains(name)) {
        tags.put(name, Tag.read(xml, tag(name)));
      }
    }
  }

  boolean isPartial() {
    return code(SUPPLY).equals("2");
  }

  /** Nothing if the record has no figures to take; the batch is then told why. */
  Optional<ConfirmedUsage> usage() {
    requireCode(SUPPLY, "1", "2");
    requireCode(WITHHELD, "0", "1");
    if (!tag(POINT).isGiven()) {
      batch.warn(
          line,
          Text.of(
              "供給地点特定番号（JP06400）のないレコードは読み飛ばしました",
              "a record without its supply point (JP06400) is skipped"));
    }
    return tag(POINT)
        .parse(batch, text -> new SupplyPoint(Cells.canonical(CommonFields.SUPPLY_POINT, text)))
        .flatMap(this::usageOf);
  }

  private Optional<ConfirmedUsage> usageOf(SupplyPoint point) {
    String wholeKwh = figure(WHOLE_KWH, ReadingIntake.KWH);
    String shareKwh = figure(SHARE_KWH, ReadingIntake.KWH);
    if (!wholeKwh.isEmpty() && !shareKwh.isEmpty() && !wholeKwh.equals(shareKwh)) {
      requireKindOfSupply();
    }
    String kwh = isPartial() || wholeKwh.isEmpty() ? shareKwh : wholeKwh;
    Values figures =
        Values.of(
            ReadingIntake.KWH.name(),
            kwh,
            ReadingIntake.MAX_KW.name(),
            isPartial() ? "" : figure(MAX_KW, ReadingIntake.MAX_KW),
            ReadingIntake.POWER_FACTOR.name(),
            figure(POWER_FACTOR, ReadingIntake.POWER_FACTOR));
    NavigableMap<LocalDate, int[]> ours = new TreeMap<>();
    days.all().forEach((day, wh) -> ours.put(day, ours(wh)));
    if (code(WITHHELD).equals("1")
        || kwh.isEmpty() && ours.values().stream().noneMatch(DayRecords::hasAny)) {
      batch.warn(
          line,
          Text.of(
              "{0} は使用量が提供されていません。登録済みの値があればそのままです",
              "no usage is provided for {0}; any earlier figures stay as they are", point));
      return Optional.empty();
    }
    return Optional.of(new ConfirmedUsage(line, point, isPartial(), ours, figures));
  }

  /** Under partial supply the whole never stands in for a share that is absent. */
  private int[] ours(DayRecords.Day day) {
    if (isPartial()) {
      return day.share();
    }
    int[] ours = day.whole().clone();
    for (int slot = 0; slot < ours.length; slot++) {
      int share = day.share()[slot];
      if (ours[slot] == HalfHours.MISSING) {
        ours[slot] = share;
      } else if (share != HalfHours.MISSING && share != ours[slot]) {
        requireKindOfSupply();
      }
    }
    return ours;
  }

  private void requireKindOfSupply() {
    if (!tag(SUPPLY).isGiven()) {
      throw Refusal.of(
          "{0} 行目のレコードは全量と仕訳後の値が違いますが、供給形態（JP06404）がありません。入手し直してください",
          "the record on line {0} has a whole and a share that differ, and no JP06404 to say which is ours; get the file again",
          line);
    }
  }

  private String figure(String name, Field field) {
    return tag(name)
        .parse(
            batch,
            text -> {
              String value = Cells.canonical(field, text);
              field.check(Values.of(field.name(), value));
              return value;
            })
        .orElse("");
  }

  private void requireCode(String name, String one, String other) {
    if (!List.of("", one, other).contains(code(name))) {
      tag(name).reject(batch, Text.of("{0} か {1} のはずです", "it must be {0} or {1}", one, other));
    }
  }

  private String code(String name) {
    return Words.narrow(tag(name).text());
  }

  private Tag tag(String name) {
    return tags.getOrDefault(name, Tag.ABSENT);
  }
}
