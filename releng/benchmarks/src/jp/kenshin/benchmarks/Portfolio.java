package jp.kenshin.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Writes a made-up portfolio on all four shipped sets: the contracts, and one bill month's meter
 * data and rates. The same arguments always give the same files. It needs only the JDK: {@code java
 * Portfolio.java FOLDER CONTRACTS MONTH}.
 */
public final class Portfolio {
  /** A plan in an area, its share in every 40 contracts, its mean Wh a half-hour and its fields. */
  private record Kind(String plan, int area, int share, int meanWh, String fields) {
    boolean isHighVoltage() {
      return meanWh > 10_000;
    }
  }

  private static final String FIELDS =
      "ampere,kva,kw,basic_price,energy_price,summer_price,peak_price,night_price,management_percent";
  private static final List<Kind> KINDS =
      List.of(
          new Kind("smilepower/ouchi", 6, 8, 220, ",,,,,,,,"),
          new Kind("smilepower/dento-s", 4, 6, 250, "50,,,,,,,,"),
          new Kind("smilepower/business", 7, 3, 700, ",12,,,,,,,"),
          new Kind("smilepower/denka", 8, 3, 420, ",,10,,,,,,"),
          new Kind("smilepower/denka", 6, 3, 420, ",,10,,,,,,"),
          new Kind("smilepower/power-r", 4, 1, 900, ",,15,,,,,,"),
          new Kind("solarmate/example", 3, 6, 230, "50,,,,,,,,"),
          new Kind("fbit/hv", 3, 3, 40_000, ",,,1650,17.5,18.9,,,"),
          new Kind("fbit/hv", 6, 2, 110_000, ",,900,1500,16.2,17.8,21.4,12.6,"),
          new Kind("haluene/hv-basic", 9, 2, 35_000, ",,,,,,,,"),
          new Kind("haluene/hv-market", 3, 3, 45_000, ",,,,,,,,5"));
  private static final List<Kind> TURNS =
      KINDS.stream().flatMap(kind -> Collections.nCopies(kind.share(), kind).stream()).toList();
  private static final List<String> FAMILIES = List.of("見本", "例田", "試山", "仮谷", "模範", "架空", "想田");
  private static final List<String> GIVEN =
      List.of("太郎", "花子", "一郎", "陽子", "次郎", "恵", "大輔", "葵", "翔");
  private static final List<String> AREAS =
      List.of("北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州");

  /** Percent of the mean, for each two hours of a day. */
  private static final int[] DAY = {65, 55, 60, 110, 120, 110, 105, 105, 115, 145, 125, 85};

  private final Path folder;
  private final int contracts;
  private final YearMonth month;

  private Portfolio(Path folder, int contracts, YearMonth month) {
    this.folder = folder;
    this.contracts = contracts;
    this.month = month;
  }

  public static void main(String[] words) throws IOException {
    Portfolio portfolio =
        new Portfolio(
            Files.createDirectories(Path.of(words[0])),
            Integer.parseInt(words[1]),
            YearMonth.parse(words[2]));
    portfolio.writeContracts();
    portfolio.writeMeterData();
    portfolio.writePrices();
  }

  private void writeContracts() throws IOException {
    try (Writer out = open("contracts.csv")) {
      out.write(
          "contract_id,customer_name,supply_point,plan,start,reading_day,payment," + FIELDS + "\n");
      for (int n = 0; n < contracts; n++) {
        String name =
            FAMILIES.get(n % FAMILIES.size()) + " " + GIVEN.get(n % GIVEN.size()) + n % 1000;
        out.write(
            String.format(
                Locale.ROOT,
                "C%07d,%s,%s,%s,%s,%d,%s,%s\n",
                n,
                name,
                point(n),
                kind(n).plan(),
                start(n),
                readingDay(n),
                n % 3 == 0 ? "debit" : "transfer",
                kind(n).fields()));
      }
    }
    StringBuilder retailers =
        new StringBuilder(
            "tariff_set,name,address,registration_number,bank_code,branch_code,account_type,account_number,consignor_code,consignor_name\n");
    KINDS.stream()
        .map(kind -> kind.plan().split("/")[0])
        .distinct()
        .forEach(
            set ->
                retailers
                    .append(set)
                    .append(
                        ",見本電力株式会社,見本市例町1-1,T7000012050002,9999,001,1,1234567,1234567890,ﾐﾎﾝ\n"));
    Files.writeString(folder.resolve("retailers.csv"), retailers);
  }

  /** Readings leave the kWh and the demand to the half-hours, which is the most work. */
  private void writeMeterData() throws IOException {
    try (Writer readings = open("readings.csv");
        Writer usage = open("usage.csv")) {
      readings.write("supply_point,from,to,bill_month,power_factor\n");
      usage.write("supply_point,date");
      for (int slot = 0; slot < 48; slot++) {
        usage.write("," + LocalTime.MIDNIGHT.plusMinutes(30L * slot));
      }
      usage.write("\n");
      for (int n = 0; n < contracts; n++) {
        LocalDate first = month.minusMonths(1).atDay(readingDay(n));
        LocalDate closing = month.atDay(readingDay(n));
        String powerFactor = kind(n).isHighVoltage() ? Integer.toString(85 + n % 16) : "";
        readings.write(
            String.join(
                    ",",
                    point(n),
                    first.toString(),
                    closing.minusDays(1).toString(),
                    month.toString(),
                    powerFactor)
                + "\n");
        usage.append(load(n, first, closing));
      }
    }
  }

  /** Terms renew all through the year, so each month has its share of refund guarantees. */
  private static LocalDate start(int n) {
    return LocalDate.of(2021, 4, 1).plusMonths(n / TURNS.size() % 12);
  }

  private static StringBuilder load(int n, LocalDate first, LocalDate closing) {
    long mean = (long) kind(n).meanWh() * new SplittableRandom(n).nextInt(50, 160) / 100;
    SplittableRandom random = new SplittableRandom(first.toEpochDay() << 32 | n);
    String point = point(n);
    int noise = kind(n).isHighVoltage() ? 8 : 60;
    StringBuilder rows = new StringBuilder();
    for (LocalDate day = first; day.isBefore(closing); day = day.plusDays(1)) {
      rows.append(point).append(',').append(day);
      for (int slot = 0; slot < 48; slot++) {
        long wh = mean * DAY[slot / 4] * random.nextInt(100 - noise, 101 + noise) / 10_000;
        rows.append(',')
            .append(wh / 1000)
            .append('.')
            .append(wh / 100 % 10)
            .append(wh / 10 % 10)
            .append(wh % 10);
      }
      rows.append('\n');
    }
    return rows;
  }

  private void writePrices() throws IOException {
    String window = ",,," + month.minusMonths(5) + "," + month.minusMonths(3) + ",";
    String own = ",,," + month + "," + month + ",";
    Files.write(
        folder.resolve("rates.csv"),
        List.of(
            "rate,area,voltage,from,to,value",
            "crude" + window + 75000,
            "lng" + window + 95000,
            "coal" + window + 23000,
            "fuel_adjustment" + own + "-1.25",
            "wheeling" + own + "2.1",
            "spot_fee" + own + "0.03"));
    Files.write(
        folder.resolve("menus.csv"),
        List.of(
            "plan,area,valid_from,basic_per,basic_price,tier1_kwh,tier1_price,tier2_kwh,tier2_price,tier3_price,tax",
            "solarmate/example,tokyo,2021-03-15,10A,300,120,29,300,34,38,included"));
    try (Writer out = open("spot.csv")) {
      out.write("受渡日,時刻コード");
      for (String area : AREAS) {
        out.write(",エリアプライス" + area + "(円/kWh)");
      }
      for (LocalDate day = month.minusMonths(1).atDay(1);
          !day.isAfter(month.atEndOfMonth());
          day = day.plusDays(1)) {
        SplittableRandom random = new SplittableRandom(day.toEpochDay());
        for (int slot = 0; slot < 48; slot++) {
          out.write(
              "\n"
                  + day
                  + ","
                  + (slot + 1)
                  + ("," + random.nextInt(5, 25) + "." + random.nextInt(10, 100))
                      .repeat(AREAS.size()));
        }
      }
      out.write("\n");
    }
  }

  private static Kind kind(int n) {
    return TURNS.get(n % TURNS.size());
  }

  private static int readingDay(int n) {
    return kind(n).isHighVoltage() ? 1 : 1 + n % 23;
  }

  private static String point(int n) {
    return String.format(Locale.ROOT, "%02d%020d", kind(n).area(), n);
  }

  private Writer open(String name) throws IOException {
    return Files.newBufferedWriter(folder.resolve(name));
  }
}
