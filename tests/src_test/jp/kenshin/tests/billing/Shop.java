package jp.kenshin.tests.billing;

import static jp.kenshin.tests.support.TestOffice.on;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.RunReport;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * An office with round rates. The fuel prices average to Chubu's base of 45,900 (95,785 × 0.4792 =
 * 45,900.17), so that a Chubu bill is its basic charge, its tiers, and 3 yen a kWh of surcharge.
 */
abstract class Shop {
  static final String CONTRACTS =
      "contract_id,customer_name,supply_point,plan,start,end,reading_day,payment,ampere\n";
  static final String READINGS = "supply_point,from,to,bill_month,kwh\n";
  static final String ONE = "0400000000000000000001";
  static final String TWO = "0400000000000000000002";

  TestOffice office;

  @BeforeEach
  void open(@TempDir Path folder) {
    office = new TestOffice(folder);
    loadRates(office);
  }

  @AfterEach
  void close() {
    office.close();
  }

  static void loadRates(TestOffice office) {
    StringBuilder rates =
        new StringBuilder(
            "rate,from,to,value\nsurcharge,2024-01,2025-12,3\nsubsidy,2024-01,2025-12,0\n");
    for (YearMonth to = YearMonth.of(2024, 9);
        to.isBefore(YearMonth.of(2025, 7));
        to = to.plusMonths(1)) {
      String window = "," + to.minusMonths(2) + "," + to + ",";
      rates.append("crude" + window + "0\nlng" + window + "95785\ncoal" + window + "0\n");
    }
    office.load("rates", rates.toString());
  }

  static String home(String id, String point, String start, String end, int readingDay) {
    return String.join(
        ",",
        id,
        "見本",
        point,
        "smilepower/dento-s",
        start,
        end,
        "" + readingDay,
        "transfer",
        "30\n");
  }

  RunReport bill(String month, String today) {
    return office.get(Billing.class).bill(on(today), YearMonth.parse(month));
  }

  List<Invoice> invoices() {
    return office.get(Invoices.class).current(on("2026-01-01"), null).toList();
  }

  List<Long> totals() {
    return invoices().stream().map(invoice -> invoice.total().value()).toList();
  }
}
