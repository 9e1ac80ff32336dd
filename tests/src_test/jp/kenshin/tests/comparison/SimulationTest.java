package jp.kenshin.tests.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.comparison.Effect;
import jp.kenshin.office.comparison.Simulation;
import jp.kenshin.office.comparison.Supposition;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.ImportSession;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.listing.Fact;
import jp.kenshin.office.reference.SpotSink;
import jp.kenshin.tariff.haluene.internal.HalueneTariff;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
  private static final Caller CLERK = TestOffice.on("2025-05-10");
  private static final YearMonth MAY = YearMonth.of(2025, 5);
  private static final String MARKET = "0300000000000000000003";

  @TempDir static Path folder;
  private static TestOffice office;
  private static Simulation simulation;

  /** Two contracts at agreed prices, one on the market at 10 yen, and one that lacks a rate. */
  @BeforeAll
  static void load() {
    office = new TestOffice(folder);
    simulation = office.get(Simulation.class);
    office.load(
        "contracts",
        """
        contract_id,customer_name,supply_point,plan,start,reading_day,payment,basic_price,energy_price,management_percent
        SMALL,小,0300000000000000000001,fbit/hv,2020-04-01,1,transfer,1000,10,
        LARGE,大,0300000000000000000002,fbit/hv,2020-04-01,1,transfer,1000,10,
        MARKET,市場,0300000000000000000003,haluene/hv-market,2020-04-01,1,transfer,,,0
        HELD,保留,0600000000000000000004,fbit/hv,2020-04-01,1,transfer,1000,10,
        """);
    office.load(
        "readings",
        """
        supply_point,from,to,kwh,max_kw,power_factor
        0300000000000000000001,2025-04-01,2025-04-30,1000,10,85
        0300000000000000000002,2025-04-01,2025-04-30,5000,20,85
        0300000000000000000003,2025-04-01,2025-04-30,,,85
        0600000000000000000004,2025-04-01,2025-04-30,100,1,85
        """);
    office.load(
        "rates",
        """
        rate,area,from,to,value
        surcharge,,2025-05,2025-05,3
        fuel_adjustment,tokyo,2025-05,2025-05,0
        wheeling,,2025-05,2025-05,2
        spot_fee,,2025-05,2025-05,0
        """);
    office.usage(MARKET, "2025-04-01", "2025-04-30", 5000);
    office.get(Imports.class).run(CLERK, "spot", session -> spotAt(session, 1000));
  }

  @AfterAll
  static void close() {
    office.close();
  }

  @Test
  void anotherRateChangesRevenueAndListsTheLargestChangeFirst() {
    Simulation.Result result =
        simulate(Supposition.NOTHING.withRates(Values.of("fuel_adjustment", "-2")));
    // 23,000 + 85,000 + (10 × 545.40 + 7,200 × (2 + 11 + 3))
    assertThat(facts(result))
        .containsAllEntriesOf(
            Map.of(
                "revenue_before",
                "228654",
                "change",
                "-12000",
                "change_fbit",
                "-12000",
                "lower",
                "2",
                "unchanged",
                "1",
                "newly_rated_revenue",
                "2100"));
    assertThat(result.mostAffected().toList())
        .extracting(Effect::contractId, Effect::after)
        .containsExactly(
            tuple("LARGE", Yen.of(75_000)),
            tuple("SMALL", Yen.of(21_000)),
            tuple("HELD", Yen.of(2100)));
  }

  @Test
  void onlyTheMostAffectedAreKept() {
    Supposition dearer = Supposition.NOTHING.withRates(Values.of("surcharge", "4"));
    Simulation.Result result = simulation.simulate(CLERK, MAY, dearer, 1);
    assertThat(result.mostAffected().toList())
        .extracting(Effect::contractId)
        .containsExactly("MARKET");
    assertThat(facts(result)).containsEntry("change", "13200");
    assertThat(result.outcome().warnings().toString()).contains("held either way: 1");
  }

  @Test
  void spotPricesReachOnlyTheMarketPlan() {
    assertThat(facts(simulate(Supposition.NOTHING.withSpotAt(Percent.of(300)))))
        .containsEntry("change", "" + 7200 * 22)
        .containsEntry("higher", "1");
  }

  @Test
  void supposedFilesCountAndLeaveNoTrace() throws IOException {
    Path rates =
        Files.writeString(
            folder.resolve("rates.csv"),
            "rate,area,voltage,from,to,value\nwheeling,,,2025-05,2025-05,2.5\n");
    long imports = office.get(Imports.class).log(CLERK).rows().count();
    Supposition revised =
        Supposition.NOTHING.importing(
            session -> {
              office.get(Importer.class).readInto(session, CLERK, "rates", rates);
              spotAt(session, 2000);
            });
    for (int run = 0; run < 2; run++) {
      assertThat(facts(simulate(revised)))
          .containsEntry("revenue_before", "228654")
          .containsEntry("change", "" + (3600 + 7200 * 11));
    }
    assertThat(office.get(Imports.class).log(CLERK).rows().count()).isEqualTo(imports);
  }

  @Test
  void aBundleThatFailsShowsWhomItWouldHold() {
    TariffSet real = new HalueneTariff();
    TariffSet broken =
        (TariffSet)
            Proxy.newProxyInstance(
                TariffSet.class.getClassLoader(),
                new Class<?>[] {TariffSet.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("rate")) {
                    throw Refusal.of("表がありません", "no table");
                  }
                  return method.invoke(real, arguments);
                });
    Simulation.Result result =
        simulate(Supposition.NOTHING.withBundle(new InstalledSet(broken, "2.0.0")));
    assertThat(result.mostAffected().toList())
        .extracting(Effect::contractId, effect -> effect.remark().toString())
        .containsExactly(tuple("MARKET", "would be held: no table"));
    assertThat(facts(result)).containsEntry("revenue_before", "108000");
  }

  @Test
  void anUnknownRateOrAMonthWithoutReadingsIsRefused() {
    assertThatThrownBy(() -> simulate(Supposition.NOTHING.withRates(Values.of("petrol", "1"))))
        .hasMessageContainingAll("petrol", "wheeling");
    assertThatThrownBy(() -> simulation.simulate(CLERK, MAY.plusYears(1), Supposition.NOTHING, 1))
        .hasMessageContaining("2026-05");
  }

  private static Simulation.Result simulate(Supposition supposition) {
    return simulation.simulate(CLERK, MAY, supposition, 10);
  }

  private static Map<String, String> facts(Simulation.Result result) {
    return result.outcome().facts().stream()
        .collect(Collectors.toMap(Fact::key, fact -> fact.value().plainIn(Language.EN)));
  }

  private static void spotAt(ImportSession session, int sen) {
    SpotSink sink = new SpotSink(session.begin("spot.csv", Set.of()));
    for (LocalDate day : Days.of(MAY.minusMonths(1)).each()) {
      IntStream.range(0, HalfHours.PER_DAY).forEach(slot -> sink.price(Area.TOKYO, day, slot, sen));
    }
    sink.finish();
  }
}
