package jp.kenshin.tests.billing;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.metering.Metering;
import jp.kenshin.office.metering.UsageSink;
import jp.kenshin.office.reference.References;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportOrderTest extends Shop {
  @Test
  void theOrderOfImportsAndOfRowsChangesNothing(@TempDir Path folder) {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      try (TestOffice other = new TestOffice(folder.resolve("seed" + seed))) {
        List<Runnable> imports =
            new ArrayList<>(
                List.of(
                    () -> loadRates(other),
                    () ->
                        other.load(
                            "rates", "rate,area,from,to,value\nsurcharge,chubu,2025-01,2025-12,5"),
                    () ->
                        other.load(
                            "rates", "rate,area,from,to,value\nsurcharge,chubu,2025-06,2025-06,4"),
                    () -> other.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1)),
                    () -> other.load("readings", READINGS + ONE + ",2025-05-01,2025-05-31,,"),
                    () -> other.usage(ONE, "2025-03-20", "2025-05-10", 50),
                    () -> loadShuffledHalfHours(other, random)));
        Collections.shuffle(imports, random);
        imports.forEach(Runnable::run);
        // 74 kWh, at the narrowest surcharge: 815.10 + 74 × 21.05 + 74 × 4 = 2,668.80.
        assertThat(other.get(Billing.class).bill(on("2025-06-02"), YearMonth.of(2025, 6)).total())
            .as("seed %d", seed)
            .isEqualTo(Yen.of(2668));
      }
    }
  }

  @Test
  void aCorrectedDayOverridesAndNamesItsImport() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load("readings", READINGS + ONE + ",2025-05-01,2025-05-31,,");
    office.usage(ONE, "2025-05-01", "2025-05-31", 50);
    assertThat(office.usage(ONE, "2025-05-01", "2025-05-31", 50).unchanged()).isEqualTo(31);
    ImportResult correction = office.usage(ONE, "2025-05-07", "2025-05-07", 0);

    Metering metering = office.get(Metering.class);
    Days may = Days.of(YearMonth.of(2025, 5));
    assertThat(correction.changed()).isEqualTo(1);
    assertThat(metering.halfHours(on("2025-06-02"), "C1", may).sum(may)).isEqualTo(30 * 48 * 50);
    assertThat(metering.origins(on("2025-06-02"), "C1", YearMonth.of(2025, 6)).toList())
        .filteredOn(origin -> origin.source().id() == correction.id())
        .extracting(origin -> origin.days().first().toString())
        .containsExactly("2025-05-07");
  }

  @Test
  void ratesThatPartlyOverlapAreRefused() {
    assertThatThrownBy(
            () -> office.load("rates", "rate,from,to,value\nsurcharge,2025-05,2026-04,4"))
        .hasMessageContaining("rate remove");
    assertThatThrownBy(() -> office.load("rates", "rate,from,to,value\ncrude,2025-01,2025-01,4"))
        .hasMessageContaining("2025-03");
  }

  @Test
  void anImportedYearOfHolidaysReplacesTheRulesAndOneDateExtendsThem() {
    office.load("holidays", "date\n2030-06-04");
    assertThat(isHoliday("2030-06-04") && isHoliday("2030-01-01")).isTrue();
    office.load(
        "holidays",
        "date\n"
            + IntStream.rangeClosed(10, 25)
                .mapToObj(day -> "2030-08-" + day + "\n")
                .collect(Collectors.joining()));
    assertThat(isHoliday("2030-06-04") || isHoliday("2030-01-01")).isFalse();
    assertThat(isHoliday("2030-08-25") && isHoliday("2031-01-01")).isTrue();
  }

  private boolean isHoliday(String day) {
    return office
        .office()
        .read(on("2030-01-01"), tx -> References.calendar(tx).isHoliday(LocalDate.parse(day)));
  }

  private static void loadShuffledHalfHours(TestOffice office, Random random) {
    List<Integer> slots = new ArrayList<>(IntStream.range(0, 25 * 48).boxed().toList());
    Collections.shuffle(slots, random);
    office
        .get(Imports.class)
        .run(
            on("2025-06-01"),
            "usage",
            session -> {
              UsageSink sink = new UsageSink(session.begin("shuffled.csv", Set.of()));
              slots.forEach(
                  n ->
                      sink.halfHour(
                          n,
                          new SupplyPoint(ONE),
                          LocalDate.of(2025, 5, 8).plusDays(n / 48),
                          n % 48,
                          50));
              sink.finish();
            });
  }
}
