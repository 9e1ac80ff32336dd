package jp.kenshin.tests.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.Contracts;

/** One contract on each tariff set, read on the 1st of each month, with made-up use and rates. */
final class Portfolio {
  static final YearMonth FIRST_MONTH = YearMonth.of(2024, 6);
  static final int MONTHS = 12;

  private Portfolio() {}

  static void load(World world) {
    world.office.load(
        "menus",
        """
        plan,area,valid_from,basic_per,basic_price,tier1_price,tax
        solarmate/example,chubu,2021-03-15,10A,300,30,included
        """);
    world.office.load(
        "contracts",
        """
        contract_id,customer_name,supply_point,plan,start,reading_day,payment,ampere,basic_price,energy_price,bank_code,branch_code,account_type,account_number,account_name
        SMILE,山田 太郎,0400000000000000000001,smilepower/dento-s,2024-05-01,1,debit,30,,,9999,001,1,1000001,ﾔﾏﾀﾞ ﾀﾛｳ
        FBIT,見本工業,0400000000000000000002,fbit/hv,2024-05-01,1,debit,,1500,20,9999,001,1,1000002,ﾐﾎﾝｺｳｷﾞﾖｳ
        HALUENE,見本商事,0400000000000000000003,haluene/hv-basic,2024-05-01,1,transfer,,,,,,,,
        SOLAR,鈴木 花子,0400000000000000000004,solarmate/example,2024-05-01,1,card,30,,,,,,,
        """);
    StringBuilder rates =
        new StringBuilder("rate,from,to,value\nfuel_adjustment,2024-01,2026-12,-1.25\n");
    for (int at = 0; at < MONTHS; at++) {
      YearMonth last = FIRST_MONTH.plusMonths(at - 3);
      for (String fuel :
          List.of("crude,%s,%s,80000\n", "lng,%s,%s,90000\n", "coal,%s,%s,25000\n")) {
        rates.append(fuel.formatted(last.minusMonths(2), last));
      }
    }
    world.office.load("rates", rates.toString());
    List.of("SMILE", "FBIT", "HALUENE", "SOLAR").forEach(world::follow);
  }

  /** Reads every meter that is still supplied, and bills the month. */
  static void bill(World world, YearMonth month) {
    Days days = Days.of(month.minusMonths(1));
    for (String id : world.contracts()) {
      Contract contract = world.get(Contracts.class).get(world.caller(), id);
      if (!contract.hasEndedBy(days.first())) {
        read(world, contract.supplyPoint(), days);
      }
    }
    assertThat(world.get(Billing.class).bill(world.caller(), month).held()).isZero();
    world.noteInvoices();
  }

  /** Gives a period new figures; now and then, no use at all. */
  static void read(World world, SupplyPoint point, Days days) {
    long kwh = world.random.nextInt(10) == 0 ? 0 : world.upTo(3_000);
    world.office.load(
        "readings",
        "supply_point,from,to,kwh,max_kw,power_factor\n%s,%s,%s,%d,%d,95"
            .formatted(
                point.number(),
                days.first(),
                days.last(),
                kwh,
                kwh == 0 ? 0 : 20 + world.upTo(30)));
  }
}
