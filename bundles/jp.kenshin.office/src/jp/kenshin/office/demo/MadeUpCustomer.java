package jp.kenshin.office.demo;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.Reading;

/** One of a tariff set's examples, as a customer with a name and a load. */
record MadeUpCustomer(String set, int number, Example example, Plan plan) {
  static final String PREFIX = "DEMO-";

  private static final List<String> FAMILIES =
      List.of("見本,ミホン", "例田,レイダ", "試山,シヤマ", "仮谷,カリヤ", "髙見本,タカミホン");
  private static final List<String> GIVEN =
      List.of("太郎,タロウ", "花子,ハナコ", "一郎,イチロウ", "陽子,ヨウコ", "次郎,ジロウ", "恵,メグミ", "大輔,ダイスケ");
  private static final List<String> TRADES =
      List.of("製作所,セイサクシヨ", "商事,シヨウジ", "食品,シヨクヒン", "物流,ブツリユウ", "精機,セイキ", "印刷,インサツ", "ホテル,ホテル");
  private static final List<Integer> READING_DAYS = List.of(1, 4, 8, 12, 15);

  /** Percent of the mean, for each two hours of a day and for each month. */
  private static final List<Integer> HOME_DAY =
      List.of(70, 55, 60, 120, 105, 85, 85, 85, 115, 165, 150, 105);

  private static final List<Integer> WORKS_DAY =
      List.of(65, 60, 65, 85, 135, 150, 140, 150, 125, 90, 70, 65);
  private static final List<Integer> SEASONS =
      List.of(118, 114, 100, 86, 80, 88, 110, 120, 102, 84, 90, 108);

  String id() {
    return String.format(Locale.ROOT, "%s%s-%02d", PREFIX, set, number);
  }

  SupplyPoint point() {
    return new SupplyPoint(
        String.format(
            Locale.ROOT, "%02d9999%010d%06d", example.area().number(), seed(set), number));
  }

  Values contract(YearMonth firstMonth) {
    int pick = (int) (seed(set) % 1000) + number;
    String[] family = FAMILIES.get(pick % FAMILIES.size()).split(",");
    String[] rest = (isHome() ? GIVEN : TRADES).get(pick % GIVEN.size()).split(",");
    String kana = isHome() ? family[1] + " " + rest[1] : "カ）" + family[1] + rest[1];
    boolean debit = number % 2 == 0;
    Values bank =
        Values.of(
            "bank_code",
            "9999",
            "branch_code",
            "001",
            "account_type",
            "1",
            "account_number",
            digits(7, pick),
            "account_name",
            kana);
    return example
        .fields()
        .with(debit ? bank : Values.of("payer_code", digits(10, pick)))
        .with(
            Values.of(
                "contract_id",
                id(),
                "customer_name",
                isHome() ? family[0] + " " + rest[0] : "株式会社" + family[0] + rest[0],
                "customer_kana",
                kana,
                "postal_code",
                "000-0000",
                "address",
                example.area().label().in(Language.JA) + "地方 見本市 例町 " + number + "-1",
                "email",
                id().toLowerCase(Locale.ROOT) + "@example.invalid",
                "supply_point",
                point().number(),
                "plan",
                set + "/" + example.plan(),
                "start",
                period(firstMonth).first().toString(),
                "reading_day",
                Integer.toString(readingDay()),
                "payment",
                (debit ? PaymentMethod.DEBIT : PaymentMethod.TRANSFER).code()));
  }

  Days period(YearMonth month) {
    return Days.until(month.minusMonths(1).atDay(readingDay()), month.atDay(readingDay()));
  }

  /** A reading that leaves the kWh to the half-hours. */
  Values reading(YearMonth month) {
    return new Reading(point(), period(month), month, true, example.reading(), 0).row();
  }

  /** The same day always has the same load, so that a second demo corrects nothing. */
  int[] load(LocalDate day) {
    SplittableRandom random = new SplittableRandom(seed(id()) * 31 + day.toEpochDay());
    boolean weekend = day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    long mean =
        example.monthlyKwh()
            * 1000
            * SEASONS.get(day.getMonthValue() - 1)
            / 100
            / 30
            / HalfHours.PER_DAY;
    int[] wh = new int[HalfHours.PER_DAY];
    for (int slot = 0; slot < wh.length; slot++) {
      int shape = isHome() ? HOME_DAY.get(slot / 4) : weekend ? 75 : WORKS_DAY.get(slot / 4);
      wh[slot] = (int) (mean * shape * random.nextInt(85, 116) / 10_000 / 10 * 10);
    }
    return wh;
  }

  private boolean isHome() {
    return plan.voltage() == Voltage.LV;
  }

  private int readingDay() {
    return isHome() ? READING_DAYS.get(number % READING_DAYS.size()) : 1;
  }

  private static String digits(int width, int number) {
    return String.format(Locale.ROOT, "%0" + width + "d", number);
  }

  private static long seed(String text) {
    return Integer.toUnsignedLong(text.hashCode());
  }
}
