package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import jp.kenshin.exchange.imports.ImportKind;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.metering.UsageSink;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However an office saves a book, it gives the invoices that the clean files give. */
class SavedBookTest extends OneOffice {
  private static final YearMonth JUNE = YearMonth.of(2025, 6);
  private static final Map<String, String> BOOK = book();

  private static Map<String, String> book() {
    Map<String, String> book = new LinkedHashMap<>();
    book.put(
        "rates",
        """
        rate,area,voltage,from,to,value
        fuel_adjustment,chubu,lv,2025-06,2025-06,-1.23
        crude,,,2025-01,2025-03,75519
        lng,,,2025-01,2025-03,96530
        coal,,,2025-01,2025-03,22788
        wheeling,tokyo,hv,2025-04,2026-03,1.84
        spot_fee,,,2025-04,2026-03,0.03
        procurement,tokyo,hv,2025-06,2025-06,-0.5
        """);
    book.put(
        "contracts",
        """
        contract_id,customer_name,supply_point,plan,start,reading_day,payment,ampere,kw,green,management_percent,bank_code,branch_code,account_type,account_number,account_name
        A1,髙橋 花子,0600000000000000000001,smilepower/ouchi,2021-04-01,1,debit,,,yes,,0005,012,1,0012345,ﾀｶﾊｼ ﾊﾅｺ
        A2,山田 太郎,0400000000000000000002,smilepower/dento-s,2025-05-10,1,card,40,,no,,,,,,
        A3,㈱見本工業,0300000000000000000003,haluene/hv-market,2025-05-29,1,transfer,,1200,,5.5,,,,,
        """);
    book.put(
        "readings",
        """
        supply_point,from,to,bill_month,kwh,power_factor
        0600000000000000000001,2025-05-01,2025-05-31,2025-06,1024,
        0400000000000000000002,2025-05-10,2025-05-31,2025-06,287,
        0300000000000000000003,2025-05-29,2025-05-31,2025-06,,97
        """);
    Random random = new Random(1);
    StringBuilder usage = new StringBuilder("supply_point,date");
    StringBuilder spot = new StringBuilder("date,time_code,tokyo,kansai\n");
    IntStream.range(0, 48).forEach(slot -> usage.append(',').append(UsageSink.timeOf(slot)));
    for (int day = 29; day <= 31; day++) {
      usage.append("\n0300000000000000000003,2025-05-").append(day);
      for (int code = 1; code <= 48; code++) {
        usage.append(',').append(BigDecimal.valueOf(random.nextInt(500_000), 3));
        spot.append(
            "2025-05-%d,%d,%s,9\n"
                .formatted(day, code, BigDecimal.valueOf(random.nextInt(3000), 2)));
      }
    }
    book.put("usage", usage.toString());
    book.put("spot", spot.toString());
    return book;
  }

  private static List<String> invoices(
      TestOffice office, BiFunction<ImportKind, String, Path> saving) {
    Importer importer = office.get(Importer.class);
    BOOK.forEach(
        (kind, clean) ->
            importer.run(
                CLERK, kind, List.of(saving.apply(importer.kind(kind), clean)), Values.NONE));
    office.get(Billing.class).bill(CLERK, JUNE);
    Listing<Invoice> invoices = office.get(Invoices.class).current(CLERK, JUNE);
    return invoices.toList().stream().map(invoice -> invoices.cells(invoice).toString()).toList();
  }

  private Path clean(ImportKind kind, String table) {
    return saved.text("clean/" + kind.name() + ".csv", table);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aBookInRandomFormsGivesTheSameInvoices(long seed) {
    try (TestOffice other = new TestOffice(saved.folder().resolve("data"))) {
      assertThat(invoices(other, new RandomForm(seed, saved)::save))
          .hasSize(3)
          .isEqualTo(invoices(office, this::clean));
    }
  }

  @Test
  void noFormOfAKnownBookChangesAnything() {
    invoices(office, this::clean);
    for (String name : BOOK.keySet()) {
      ImportKind kind = importer.kind(name);
      long records = load(name, clean(kind, BOOK.get(name))).unchanged();
      for (long seed = 100; seed < 125; seed++) {
        ImportReport report =
            importer.run(
                CLERK.previewing(),
                name,
                List.of(new RandomForm(seed * 7919, saved).save(kind, BOOK.get(name))),
                Values.NONE);
        assertThat(List.of(report.added(), report.changed(), report.unchanged()))
            .as("%s, seed %d", name, seed)
            .containsExactly(0L, 0L, records);
      }
    }
  }
}
