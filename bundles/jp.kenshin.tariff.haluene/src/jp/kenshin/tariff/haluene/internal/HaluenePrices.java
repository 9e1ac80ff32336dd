package jp.kenshin.tariff.haluene.internal;

import java.time.LocalDate;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.Catalog;
import jp.kenshin.kernel.charge.Dated;
import jp.kenshin.kernel.charge.Seasons;
import jp.kenshin.kernel.demand.Reserve;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;

/** The tables of §11の2 to §11の6, in yen with tax, a row for each area as the terms print them. */
final class HaluenePrices {
  private static final LocalDate IN_FORCE = LocalDate.of(2020, 1, 24);

  // Columns: the basic plan's basic, summer and other-season prices; the market plan's basic
  // price; reserve line; reserve source.
  private static final String HIGH_VOLTAGE =
      """
      hokkaido  1836.00  18.12  18.12  615.60  75.60  102.60
      tohoku    1630.80  16.51  15.34  675.00  77.76   98.28
      tokyo     1684.80  17.22  16.08  545.40  70.20   86.40
      chubu     1614.86  16.94  15.87  388.80  65.88  109.08
      hokuriku  1555.20  12.85  11.86  583.20  75.60  119.88
      kansai    1733.00  17.22  16.17  507.60  74.52  145.80
      chugoku   1701.00  14.07  12.86  507.60  75.60  145.80
      shikoku   1518.17  15.06  13.89  583.20  59.40   84.24
      kyushu    2008.80  12.75  11.84  448.20  75.60   97.20
      """;
  private static final String EXTRA_HIGH_VOLTAGE =
      """
      hokkaido  1954.80  15.37  15.37  410.40  97.20  118.80
      tohoku    1782.00  13.71  12.79  448.20  69.12   98.28
      tokyo     1630.80  15.62  14.63  372.60  64.80   75.60
      chubu     1605.60  15.32  14.38  307.80  46.44   75.60
      hokuriku  1539.00  12.05  11.11  426.60  71.28   93.96
      kansai    1690.20  13.45  12.50  399.60  72.36  111.24
      chugoku   1679.40  11.49  10.51  334.80  60.48   88.56
      shikoku   1685.83  12.88  11.90  513.00  79.92  132.84
      kyushu    1900.80  11.68  10.87  426.60  64.80  108.00
      """;

  static final Catalog<HaluenePlan> PLANS =
      new Catalog<>(
          Stream.concat(plans(Voltage.HV, HIGH_VOLTAGE), plans(Voltage.EHV, EXTRA_HIGH_VOLTAGE))
              .toList());

  /**
   * One plan's prices.
   *
   * @param seasons the basic plan's energy prices, which a market plan does not charge
   */
  record Table(Price basic, Seasons seasons, Price reserveLine, Price reserveSource) {
    Price reserve(Reserve kind) {
      return kind == Reserve.LINE ? reserveLine : reserveSource;
    }
  }

  private HaluenePrices() {}

  /** A plan's prices on a day. */
  static Table on(String plan, Area area, LocalDate day) {
    return PLANS.get(plan, area).tables().on(day);
  }

  private static Stream<HaluenePlan> plans(Voltage voltage, String table) {
    return table
        .lines()
        .map(row -> row.split(" +"))
        .flatMap(cells -> Stream.of(plan(voltage, false, cells), plan(voltage, true, cells)));
  }

  private static HaluenePlan plan(Voltage voltage, boolean isMarket, String[] cells) {
    Table table =
        new Table(
            Price.of(cells[isMarket ? 4 : 1]),
            Seasons.of(cells[2], cells[3]),
            Price.of(cells[5]),
            Price.of(cells[6]));
    int article = (voltage == Voltage.HV ? 2 : 4) + (isMarket ? 1 : 0);
    return new HaluenePlan(
        voltage.code() + (isMarket ? "-market" : "-basic"),
        Coded.parse(Area.class, cells[0]),
        voltage,
        isMarket,
        Clause.of("§11の" + article),
        Dated.from(IN_FORCE, table));
  }
}
