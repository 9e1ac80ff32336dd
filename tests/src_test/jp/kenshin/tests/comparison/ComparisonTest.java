package jp.kenshin.tests.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.comparison.Comparison;
import jp.kenshin.office.comparison.Quotation;
import jp.kenshin.office.comparison.Quote;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every month here has fuel prices that give Shikoku no adjustment, and a surcharge of 3 yen. */
class ComparisonTest {
  private static final Caller CLERK = TestOffice.on("2025-06-10");
  private static final String SHOP = "0800000000000000000001";
  private static final String PLANT = "0300000000000000000002";
  private static final String MOVED_IN = "0800000000000000000003";

  @TempDir static Path folder;
  private static TestOffice office;
  private static Comparison comparison;

  @BeforeAll
  static void load() {
    office = new TestOffice(folder);
    comparison = office.get(Comparison.class);
    office.load(
        "contracts",
        """
        contract_id,customer_name,supply_point,plan,start,end,reading_day,payment,kva
        SHOP,店,%1$s,smilepower/business,2020-04-01,,1,transfer,10
        PLANT,工場,%2$s,haluene/hv-basic,2025-07-01,,1,transfer,
        LEFT,前の人,%3$s,smilepower/ouchi,2020-04-01,2025-04-01,1,transfer,
        CAME,次の人,%3$s,smilepower/ouchi,2025-04-01,,1,transfer,
        NEW,新規,0800000000000000000004,smilepower/ouchi,2025-06-01,,1,transfer,
        """
            .formatted(SHOP, PLANT, MOVED_IN));
    StringBuilder rates =
        new StringBuilder(
            "rate,from,to,value\nsurcharge,2024-01,2025-12,3\nsubsidy,2024-01,2025-12,0\nfuel_adjustment,2024-01,2025-12,0\n");
    StringBuilder readings = new StringBuilder("supply_point,from,to,kwh,max_kw,power_factor\n");
    // Fourteen closed months, and one that is still open.
    for (YearMonth month = YearMonth.of(2024, 4);
        month.isBefore(YearMonth.of(2025, 7));
        month = month.plusMonths(1)) {
      readings.append("%s,%s,%s,400,,\n".formatted(SHOP, month.atDay(1), month.atEndOfMonth()));
      for (String fuel : List.of("crude,%s,%s,0\n", "lng,%s,%s,0\n", "coal,%s,%s,67970\n")) {
        rates.append(fuel.formatted(month.minusMonths(4), month.minusMonths(2)));
      }
    }
    readings.append(PLANT + ",2025-04-01,2025-04-30,20000,100,85\n");
    readings.append(
        MOVED_IN
            + ",2025-03-01,2025-03-31,900,,\n"
            + MOVED_IN
            + ",2025-04-01,2025-04-30,100,,\n"
            + MOVED_IN
            + ",2025-05-01,2025-05-31,,,\n");
    office.load("rates", rates.toString());
    office.load("readings", readings.toString());
  }

  @AfterAll
  static void close() {
    office.close();
  }

  @Test
  void theLastTwelveClosedMonthsCheapestFirst() {
    Quotation quotation = comparison.compare(CLERK, "SHOP", Values.NONE, false);
    // 3,630 + 120 × 27.26 + 180 × 32.79 + 1,200 = 14,003.40, and 100 kWh at 34.40 or 34.65
    assertThat(quotation.quotes())
        .extracting(quote -> quote.plan().plan(), Quote::standing, Quote::total)
        .containsExactly(
            tuple("business-gas", Quote.Standing.RATED, Yen.of(12 * 17_443)),
            tuple("business", Quote.Standing.CURRENT, Yen.of(12 * 17_468)));
    assertThat(quotation.periods())
        .extracting(BillingPeriod::billMonth)
        .startsWith(YearMonth.of(2024, 7))
        .endsWith(YearMonth.of(2025, 6));
    assertThat(quotation.listing().cells(quotation.quotes().get(0)))
        .extracting(Cell::plain)
        .contains("-300");
    assertThat(quotation.byMonth().toList()).hasSize(24);
    assertThat(quotation.warnings()).isEmpty();
  }

  @Test
  void eachIneligiblePlanHasItsReason() {
    Map<String, String> reasons =
        comparison.compare(CLERK, "SHOP", Values.NONE, true).quotes().stream()
            .filter(quote -> quote.standing() == Quote.Standing.INELIGIBLE)
            .collect(
                Collectors.toMap(quote -> quote.plan().plan(), quote -> quote.remark().toString()));
    assertThat(reasons.get("ouchi")).contains("less than 6 kVA");
    assertThat(reasons.get("denka")).contains("closed");
    assertThat(reasons.get("power-r")).contains("motive power");
    assertThat(reasons.get("hv")).contains("high voltage");
  }

  @Test
  void anotherSizeIsPricedBesideTheContractAsItIs() {
    assertThat(comparison.compare(CLERK, "SHOP", Values.of("kva", "8"), false).quotes())
        .filteredOn(quote -> quote.plan().plan().equals("business"))
        .extracting(Quote::total)
        .containsExactly(Yen.of(12 * (17_468 - 2 * 363)), Yen.of(12 * 17_468));
  }

  @Test
  void anApplicantIsQuotedOnItsPreviousSuppliersReadingsAcrossSets() {
    Values offer =
        Values.of("basic_price", "1500", "energy_price", "15", "management_percent", "5");
    Quotation quotation = comparison.compare(CLERK, "PLANT", offer, false);
    assertThat(quotation.quotes())
        .extracting(quote -> quote.plan().toString(), Quote::total)
        .containsExactly(
            tuple("fbit/hv", Yen.of(100 * 1500 + 20_000 * (15 + 3))),
            tuple("haluene/hv-basic", Yen.of(168_480 + 321_600 + 60_000)),
            tuple("haluene/hv-market", Yen.ZERO));
    assertThat(quotation.quotes().get(2).remark().toString())
        .contains("2025-05", "import usage", "wheeling");
    assertThat(quotation.warnings().toString()).contains("Only 1 of twelve");
  }

  @Test
  void aPriceThatTheContractLacksIsAskedForNotGuessed() {
    assertThat(comparison.compare(CLERK, "PLANT", Values.NONE, false).quotes())
        .filteredOn(quote -> quote.standing() == Quote.Standing.UNRATED)
        .extracting(quote -> quote.remark().toString())
        .containsExactly("give basic_price=… energy_price=…", "give management_percent=…");
  }

  @Test
  void anotherCustomersMonthsAndThoseWithoutUsageAreLeftOut() {
    Quotation quotation = comparison.compare(CLERK, "CAME", Values.NONE, false);
    assertThat(quotation.quotes().get(0).kwh()).isEqualTo(new Kwh(100));
    assertThat(quotation.warnings().toString()).contains("2025-06 is left out");
  }

  @Test
  void noUsageOrAFieldOutOfRangeIsRefused() {
    assertThatThrownBy(() -> comparison.compare(CLERK, "NEW", Values.NONE, false))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("import readings");
    assertThatThrownBy(() -> comparison.compare(CLERK, "SHOP", Values.of("kva", "-1"), false))
        .isInstanceOf(FieldRefusal.class);
  }
}
