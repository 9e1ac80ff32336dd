package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jp.kenshin.kernel.usage.HalfHours;
import org.junit.jupiter.api.Test;

class UsageFormsTest extends OneOffice {
  /** Each half-hour has its own figure, so that a slip by one shows. */
  private static final int[] DAY = IntStream.range(0, 48).map(slot -> 1000 + 7 * slot).toArray();

  private static String time(int slot) {
    return slot / 2 + (slot % 2 == 0 ? ":00" : ":30");
  }

  private static String kwh(int slot) {
    return BigDecimal.valueOf(DAY[slot], 3).stripTrailingZeros().toPlainString();
  }

  private static String each(String separator, IntFunction<String> cell) {
    return IntStream.range(0, 48).mapToObj(cell).collect(Collectors.joining(separator)) + "\n";
  }

  private static String across(IntFunction<String> header, IntFunction<String> value) {
    return "supply_point,date," + each(",", header) + "POINT,2025/5/1," + each(",", value);
  }

  private int[] read(String content, String... options) {
    String point = newPoint();
    List<String> all = new ArrayList<>(List.of(options));
    if (!content.contains("POINT")) {
      all.addAll(List.of("supply_point", point));
    }
    load("usage", saved.text("a.csv", content.replace("POINT", point)), all.toArray(String[]::new));
    return usage(point, "2025-05-01");
  }

  @Test
  void readsADayInARowUnderAnyHeaderThatIsClear() {
    assertThat(read(across(slot -> time(slot), slot -> kwh(slot)))).isEqualTo(DAY);
    assertThat(read(across(slot -> time(slot + 1), slot -> kwh(slot)))).isEqualTo(DAY);
    assertThat(read(across(slot -> time(slot) + "～" + time(slot + 1), slot -> kwh(slot))))
        .isEqualTo(DAY);
    assertThat(read(across(slot -> "" + (slot + 1), slot -> kwh(slot)))).isEqualTo(DAY);
    assertThat(read(across(slot -> time(47 - slot) + ":00", slot -> kwh(47 - slot))))
        .isEqualTo(DAY);
    assertThat(read(across(slot -> time(slot) + "(Wh)", slot -> "" + DAY[slot]))).isEqualTo(DAY);
    assertThat(read(across(slot -> time(slot), slot -> "" + DAY[slot]), "unit", "wh"))
        .isEqualTo(DAY);
  }

  @Test
  void asksWhenAHeaderOrTitleLeavesDoubt() {
    String roundToMidnight = across(slot -> time((slot + 1) % 48), slot -> kwh(slot));
    assertThat(refusal(() -> read(roundToMidnight))).hasMessageContaining("--time start or end");
    assertThat(read(roundToMidnight, "time", "end")).isEqualTo(DAY);
    String titled = "単位：Ｗｈ\n" + across(slot -> time(slot), slot -> "" + DAY[slot]);
    assertThat(refusal(() -> read(titled))).hasMessageContaining("--unit");
    String inWh = across(slot -> time(slot) + "(Wh)", slot -> "1");
    assertThat(refusal(() -> read(inWh, "unit", "kwh"))).hasMessageContaining("do not agree");
    String ofPower = "単位：kW\n" + across(slot -> time(slot), slot -> kwh(slot));
    assertThat(refusal(() -> read(ofPower))).hasMessageContaining("--unit");
    assertThat(read(ofPower.replace("単位：", "契約電力 50 "))).isEqualTo(DAY);
    assertThat(refusal(() -> read("date,time_code,kwh,unit\n2025-05-01,1,5,Wh\n")))
        .hasMessageContaining("column unit, value \"Wh\"");
  }

  @Test
  void aBlankHalfHourIsMissingNotZero() {
    assertThat(read(across(slot -> time(slot), slot -> slot == 1 ? "" : "0")))
        .startsWith(0, HalfHours.MISSING, 0);
  }

  @Test
  void refusesBadFiguresAndRowsThatLackACell() {
    for (String bad : List.of("-0.1", "0.0001", "1e3", "9999999", "1.2.3")) {
      assertThat(refusal(() -> read(across(slot -> time(slot), slot -> slot == 3 ? bad : "1"))))
          .hasMessageContaining("row 2, column 1:30, value \"" + bad + "\"");
    }
    assertThat(refusal(() -> read(across(slot -> time(slot), slot -> "1").replace("1,1\n", "1\n"))))
        .hasMessageContaining("49 cells where 50");
  }

  @Test
  void dropsOnlyTheNoiseOfBinaryFractions() {
    assertThat(read(across(slot -> time(slot), slot -> "0.30000000000000004"))).containsOnly(300);
  }

  @Test
  void readsOneRowForEachHalfHour() {
    assertThat(
            read(
                "供給地点特定番号,日付,時刻コード,使用量(kWh)\n"
                    + each("\n", s -> "POINT,20250501," + (48 - s) + "," + kwh(47 - s))))
        .isEqualTo(DAY);
    assertThat(
            read(
                "date,time,wh\n" + each("\n", s -> "2025-05-01," + time(s + 1) + "," + DAY[s]),
                "time",
                "end"))
        .isEqualTo(DAY);
    assertThat(
            read(
                "日付,時間帯,使用量,単位\n"
                    + each(
                        "\n", s -> "R7.5.1," + time(s) + "-" + time(s + 1) + "," + DAY[s] + ",Wh")))
        .isEqualTo(DAY);
    LocalDateTime midnight = LocalDate.of(2025, 5, 1).atStartOfDay();
    assertThat(
            read("終了日時,kWh\n" + each("\n", s -> midnight.plusMinutes(30 * s + 30) + "," + kwh(s))))
        .isEqualTo(DAY);
    assertThat(
            read(
                "timestamp,kwh\n"
                    + each("\n", s -> midnight.plusMinutes(30 * s - 9 * 60) + ":00Z," + kwh(s)),
                "time",
                "start"))
        .isEqualTo(DAY);
  }

  @Test
  void asksForAllThatAHeaderlessFileDoesNotSay() {
    String meter =
        each(
            "\n",
            s ->
                "2025-05-01 "
                    + time(s)
                    + ":00,"
                    + s / 2
                    + (s % 2 == 0 ? ".0," : ".5,")
                    + DAY[s]
                    + ".0");
    assertThat(refusal(() -> load("usage", saved.text("a.csv", meter))))
        .hasMessageContainingAll("--supply-point", "--unit", "--time");
    assertThat(read(meter, "unit", "wh", "time", "start")).isEqualTo(DAY);
    assertThat(read(meter, "unit", "wh", "time", "end"))
        .startsWith(DAY[1])
        .endsWith(HalfHours.MISSING);
    assertThat(read("\n2025/05/01," + each(",", s -> kwh(s)), "unit", "kwh")).isEqualTo(DAY);
  }

  @Test
  void doesNotChooseBetweenTwoColumnsOfFigures() {
    String two = each("\n", s -> "2025-05-01 " + time(s) + "," + DAY[s] + ",21");
    assertThat(refusal(() -> read(two, "unit", "wh", "time", "start")))
        .hasMessageContaining("--value-column");
    assertThat(read(two, "unit", "wh", "time", "start", "value_column", "2")).isEqualTo(DAY);
  }

  @Test
  void refusesTimesThatAreNoHalfHoursOrContradictEachOther() {
    String header = "timestamp,kwh\n2025-05-01 0:30,1\n";
    assertThat(refusal(() -> read(header + "2025-05-01 0:45,1\n", "time", "start")))
        .hasMessageContaining("on the hour");
    assertThat(refusal(() -> read(header + "2025-05-01 0:30,2\n", "time", "start")))
        .hasMessageContaining("earlier row");
    assertThat(refusal(() -> read("date,kwh\n2025-05-01,9\n", "time", "start")))
        .hasMessageContaining("no time of day");
    assertThat(refusal(() -> read("date,start,end,kwh\n2025-05-01,0:00,1:00,9\n")))
        .hasMessageContaining("30 minutes after");
    assertThat(refusal(() -> read("date,time,kwh\n2025-05-01,24:00,9\n", "time", "start")))
        .hasMessageContaining("--time end");
  }

  @Test
  void readsRealTimeCellsInAWorkbooksHeader() {
    Xlsx book = new Xlsx();
    String point = newPoint();
    book.sheet(
        "a",
        book.texts("supply_point", "date")
            + each("", s -> Xlsx.number("" + (s + 1) / 48.0, Xlsx.TIME)),
        book.text(point) + Xlsx.number("45778", Xlsx.DATE) + each("", s -> Xlsx.number(kwh(s), 0)));
    load("usage", saved.bytes("a.xlsx", book.bytes()));
    assertThat(usage(point, "2025-05-01")).isEqualTo(DAY);
  }

  @Test
  void readsRealHouseholds() {
    String point = newPoint();
    // June 2017 to December 2018 is 214 + 365 days.
    assertThat(
            load(
                    "usage",
                    sharedData("households/137"),
                    "supply_point",
                    point,
                    "unit",
                    "wh",
                    "time",
                    "start")
                .added())
        .isEqualTo(579);
    assertThat(usage(point, "2017-06-01")).startsWith(90, 20, 10, 30);
    load(
        "usage",
        sharedData("households/tepco_denki_kakeibo_2016-04.txt"),
        "supply_point",
        point,
        "unit",
        "kwh");
    assertThat(usage(point, "2016-04-09")).startsWith(300, 400).endsWith(400);
  }
}
