package jp.kenshin.tariff.smilepower.internal;

import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static jp.kenshin.kernel.charge.Hours.OTHERWISE;
import static jp.kenshin.kernel.charge.Hours.between;
import static jp.kenshin.kernel.charge.TimeBands.band;
import static jp.kenshin.tariff.smilepower.internal.PriceTable.AtNoUse.HALF;
import static jp.kenshin.tariff.smilepower.internal.PriceTable.AtNoUse.WHOLE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.Catalog;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Dated;
import jp.kenshin.kernel.charge.DaysOff;
import jp.kenshin.kernel.charge.Seasons;
import jp.kenshin.kernel.charge.Tiers;
import jp.kenshin.kernel.charge.TimeBands;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The price tables of 別表2-1, in the order in which the terms print them. */
final class SmilePrices {
  private static final LocalDate IN_FORCE = LocalDate.of(2023, 9, 1);

  private static final Text DAY = Text.of("デイタイム", "day time");
  private static final Text SUMMER_DAY = Text.of("デイタイム 夏季", "day time, summer");
  private static final Text OTHER_DAY = Text.of("デイタイム その他季", "day time, other season");
  private static final Text NIGHT = Text.of("ナイトタイム", "night time");

  private static final DaysOff WEEKENDS = DaysOff.holidaysAnd(SATURDAY, SUNDAY);
  private static final DaysOff SCHEDULE_1_DAYS_OFF =
      WEEKENDS.and("01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31");

  static final Catalog<SmilePlan> PLANS =
      new Catalog<>(
          Stream.of(chubu(), kansai(), chugoku(), shikoku()).flatMap(List::stream).toList());

  private SmilePrices() {}

  private static List<SmilePlan> chubu() {
    return numbered(
        Area.CHUBU,
        new Entry(
            Brand.DENTO_S,
            new PriceTable(
                new Basic.ByAmpere(
                    Map.ofEntries(
                        Map.entry(10L, "271.70"),
                        Map.entry(15L, "407.55"),
                        Map.entry(20L, "543.40"),
                        Map.entry(30L, "815.10"),
                        Map.entry(40L, "1086.80"),
                        Map.entry(50L, "1358.50"),
                        Map.entry(60L, "1630.20"))),
                tiers("21.05", "24.70", "25.60"),
                HALF)),
        new Entry(
            Brand.DENTO_L,
            new PriceTable(Basic.perKva("271.70"), tiers("21.00", "25.40", "25.70"), HALF)),
        new Entry(
            Brand.DENKA,
            new PriceTable(
                Basic.upToTen(ContractSize.KVA, "1377.00", "275.00"),
                TimeBands.of(
                    SCHEDULE_1_DAYS_OFF,
                    band(DAY, between(10, 17).onWorkdays(), "36.70"),
                    band(Text.of("ホームタイム", "home time"), between(8, 22), "28.00"),
                    band(NIGHT, OTHERWISE, "16.30")),
                HALF)),
        new Entry(
            Brand.POWER_R,
            new PriceTable(Basic.perKw("1086.80"), Seasons.of("17.04", "15.49"), HALF)));
  }

  private static List<SmilePlan> kansai() {
    return numbered(
        Area.KANSAI,
        new Entry(
            Brand.OUCHI, PriceTable.withMinimum(15, "509.26", tiers("22.41", "22.92", "23.27"))),
        new Entry(
            Brand.BUSINESS,
            new PriceTable(Basic.perKva("0.00"), tiers("24.04", "24.04", "24.04"), WHOLE)),
        new Entry(
            Brand.DENKA,
            new PriceTable(
                Basic.upToTen(ContractSize.KW, "2310.00", "416.94"),
                TimeBands.of(
                    SCHEDULE_1_DAYS_OFF,
                    band(SUMMER_DAY, between(10, 17).onWorkdays().inSummer(), "27.87"),
                    band(OTHER_DAY, between(10, 17).onWorkdays(), "25.24"),
                    band(Text.of("リビングタイム", "living time"), between(7, 23), "22.80"),
                    band(NIGHT, OTHERWISE, "15.37")),
                HALF)),
        new Entry(
            Brand.POWER_R,
            new PriceTable(Basic.perKw("1056.44"), Seasons.of("14.62", "13.13"), HALF)));
  }

  private static List<SmilePlan> chugoku() {
    return numbered(
        Area.CHUGOKU,
        new Entry(
            Brand.OUCHI, PriceTable.withMinimum(15, "572.00", tiers("32.09", "39.51", "40.63"))),
        new Entry(
            Brand.BUSINESS,
            new PriceTable(Basic.perKva("396.00"), tiers("29.12", "36.23", "37.10"), WHOLE)),
        new Entry(
            Brand.DENKA,
            new PriceTable(
                Basic.upToTen(ContractSize.KW, "1837.00", "464.30"),
                TimeBands.of(
                    WEEKENDS.and("01-02", "01-03", "01-04", "05-01", "12-30", "12-31"),
                    band(SUMMER_DAY, between(9, 21).onWorkdays().inSummer(), "45.56"),
                    band(OTHER_DAY, between(9, 21).onWorkdays(), "43.50"),
                    band(NIGHT, between(0, 24).onWorkdays(), "30.43"),
                    band(Text.of("ホリデータイム", "holiday time"), OTHERWISE, "30.43")),
                HALF)),
        new Entry(
            Brand.POWER_R,
            new PriceTable(Basic.perKw("1100.00"), Seasons.of("26.98", "25.69"), HALF)));
  }

  private static List<SmilePlan> shikoku() {
    return numbered(
        Area.SHIKOKU,
        new Entry(
            Brand.OUCHI, PriceTable.withMinimum(11, "627.00", tiers("30.66", "37.28", "37.40"))),
        new Entry(
            Brand.OUCHI_GAS,
            PriceTable.withMinimum(11, "627.00", tiers("30.66", "37.28", "36.95"))),
        new Entry(
            Brand.BUSINESS,
            new PriceTable(Basic.perKva("363.00"), tiers("27.26", "32.79", "34.65"), HALF)),
        new Entry(
            Brand.BUSINESS_GAS,
            new PriceTable(Basic.perKva("363.00"), tiers("27.26", "32.79", "34.40"), HALF)),
        new Entry(
            Brand.DENKA,
            new PriceTable(
                Basic.upToTen(ContractSize.KW, "1320.00", "423.50"),
                TimeBands.of(
                    WEEKENDS,
                    band(
                        Text.of("昼間", "day"),
                        between(9, 17),
                        Tiers.upTo(40, "33.42").thenUpTo(90, "40.66").beyond("48.51")),
                    band(Text.of("夕方", "evening"), between(17, 23), "40.55"),
                    band(Text.of("夜間", "night"), OTHERWISE, "25.80")),
                HALF)),
        new Entry(
            Brand.POWER_R,
            new PriceTable(Basic.perKw("1122.00"), Seasons.of("25.98", "24.54"), HALF)));
  }

  /** The three tiers that every lighting plan has. */
  private static Tiers tiers(String upTo120, String upTo300, String beyond) {
    return Tiers.upTo(120, upTo120).thenUpTo(300, upTo300).beyond(beyond);
  }

  /** A plan's editions. A price revision is one more: {@code Dated.revised(day, table)}. */
  private record Entry(Brand brand, Dated<PriceTable> tables) {
    Entry(Brand brand, PriceTable table) {
      this(brand, Dated.from(IN_FORCE, table));
    }
  }

  /** The terms number an area's plans (1), (2) and so on, and lines cite that number. */
  private static List<SmilePlan> numbered(Area area, Entry... entries) {
    List<SmilePlan> plans = new ArrayList<>();
    for (Entry entry : entries) {
      Clause clause =
          new Clause(Text.of("別表2-1 {0}({1})", "別表2-1 {0} ({1})", area, plans.size() + 1));
      plans.add(new SmilePlan(entry.brand().code(), entry.brand(), area, clause, entry.tables()));
    }
    return plans;
  }
}
