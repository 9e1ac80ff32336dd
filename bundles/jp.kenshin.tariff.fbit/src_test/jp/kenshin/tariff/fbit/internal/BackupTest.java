package jp.kenshin.tariff.fbit.internal;

import static jp.kenshin.kernel.rating.LineKind.BASIC;
import static jp.kenshin.kernel.rating.LineKind.ENERGY;
import static jp.kenshin.kernel.rating.LineKind.EXCESS_DEMAND;
import static jp.kenshin.kernel.rating.LineKind.RESERVE;
import static jp.kenshin.testkit.rating.Calculator.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.testkit.rating.Scenario;
import jp.kenshin.testkit.rating.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** §14(1)④. The site draws 500 kW, 360,000 kWh in April; the back-up runs on 14 April, 10 to 14. */
class BackupTest {
  private static final Series STEADY = Series.flat(250_000);

  @Test
  void anUnusedBackupCostsItsUnusedPrice() {
    assertThat(site("600").halfHours(STEADY).amounts(RESERVE)).isEqualTo(amounts("200 × 300"));
  }

  @Test
  void demandWithinTheMainContractCountsAsNoUse() {
    assertThat(used(site("600"), 600).amounts(RESERVE, ENERGY))
        .isEqualTo(amounts("200 × 300", "360400 × 16"));
  }

  @Test
  void energyAboveTheBaselineIsTheBackups() {
    Scenario month = used(site("600"), 680);
    assertThat(month.amounts())
        .isEqualTo(
            amounts(
                "600 × 1350",
                "200 × 1600 × 90%",
                "360000 × 16",
                "360000 × -1.11",
                "4 × 180 × 25",
                "720 × -1.11",
                "1435665"));
    assertThat(month.bill().kwh()).isEqualTo(new Kwh(360_720));
  }

  /** The business day before Monday 14 April is Friday the 11th. */
  @ParameterizedTest
  @CsvSource({
    "2025-04-11, 08:00, 20",
    "2025-04-10, '', 20",
    "2025-04-11, 08:01, 25",
    "2025-04-13, 07:00, 25"
  })
  void noticeByEightOnTheBusinessDayBeforeEarnsTheInspectionPrice(
      String day, String time, String price) {
    assertThat(used(site("600"), 680, "notice_date", day, "notice_time", time).amounts(ENERGY))
        .endsWith(amounts("720 × " + price).get(0));
  }

  @Test
  void energyIsCappedAtTheBackupsDemandTimesItsHours() {
    assertThat(used(site("600"), 780).amounts(ENERGY, EXCESS_DEMAND))
        .isEqualTo(amounts("(360000 + 4 × 80) × 16", "4 × 200 × 25"));
  }

  @Test
  void demandAboveBothContractsIsSharedInTheirRatio() {
    // 1,000 kW is 750 and 250.
    assertThat(used(site("600"), 1000).amounts(EXCESS_DEMAND))
        .isEqualTo(amounts("150 × 1350 × 1.5", "50 × 1600 × 90% × 1.5"));
  }

  @Test
  void unlessItIsClearlyTheBackups() {
    assertThat(used(site("600"), 1000, "backup_max_kw", "500").amounts(EXCESS_DEMAND))
        .isEqualTo(amounts("300 × 1600 × 90% × 1.5"));
  }

  @Test
  void hourByHourADipTakesNothingAway() {
    Series load =
        STEADY.except("2025-04-14", 20, 26, 340_000).except("2025-04-14", 26, 28, 200_000);
    assertThat(used(site("600"), 0).halfHoursFrom("2025-03-01", load).amounts(ENERGY))
        .endsWith(amounts("(540 − 100) × 25").get(0));
    assertThat(
            used(site("600"), 0, "by_the_hour", "yes")
                .halfHoursFrom("2025-03-01", load)
                .amounts(ENERGY))
        .endsWith(amounts("540 × 25").get(0));
  }

  /** By day the site drew 490 kW a year ago, 480 from January to March, and 500 in April. */
  @ParameterizedTest
  @CsvSource({
    "previous-month, 480",
    "previous-3-months, 480",
    "same-month-last-year, 490",
    "previous-3-days, 500"
  })
  void eachBaselineIsTakenByTimeBand(String baseline, int kw) {
    Series history =
        (day, slot) -> {
          int byDay = day.getYear() == 2024 ? 245_000 : day.getMonthValue() < 4 ? 240_000 : 250_000;
          return slot >= 16 && slot < 44 ? byDay : 100_000;
        };
    Scenario month =
        used(site("600").change("2003-01-01", "hv", "backup_baseline", baseline), 0)
            .halfHoursFrom("2024-04-01", history.except("2025-04-14", 20, 28, 330_000));
    assertThat(month.amounts(ENERGY)).endsWith(amounts("4 × (660 − " + kw + ") × 25").get(0));
  }

  @Test
  void theBackupsDemandStaysOutOfTheRatchetInLaterMonthsToo() {
    Series load = Series.flat(150_000).except("2025-04-14", 20, 28, 240_000);
    Scenario april = used(site(""), 0).halfHoursFrom("2025-03-01", load);
    assertThat(april.amounts(BASIC)).isEqualTo(amounts("300 × 1350"));
    Scenario may =
        april
            .days("2025-05-01", "2025-05-31")
            .halfHoursFrom("2025-03-01", load)
            .pastDemand("2025-05", 480);
    assertThat(may.amounts(BASIC, RESERVE)).isEqualTo(amounts("300 × 1350", "200 × 300"));
  }

  @Test
  void aBackupOnItsOwnMeterAddsToTheBill() {
    Scenario month =
        site("600")
            .reading("kwh", "1000", "max_kw", "500")
            .event("backup-use", "2025-04-14", "2025-04-14", "backup_kwh", "700");
    assertThat(month.amounts(RESERVE, ENERGY))
        .isEqualTo(amounts("200 × 1600 × 90%", "1000 × 16", "700 × 25"));
    assertThat(month.bill().kwh()).isEqualTo(new Kwh(1700));
  }

  @Test
  void aBaselineWithoutHalfHoursHoldsTheBill() {
    Scenario month = used(site("600"), 0).halfHours(STEADY.except("2025-04-14", 20, 28, 340_000));
    assertThatThrownBy(month::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("2025-03-01 to 2025-03-31");
  }

  @Test
  void twoUsesOfOneMeterAtOnceHoldTheBill() {
    Scenario month = used(used(site("600"), 680), 680, "notice_date", "2025-04-10");
    assertThatThrownBy(month::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContainingAll("2025-04-14", "event remove");
  }

  private static Scenario site(String kw) {
    return FbitRatingTest.on(
        "kw",
        kw,
        "backup_kw",
        "200",
        "backup_used_price",
        "1600",
        "backup_unused_price",
        "300",
        "backup_inspection_price",
        "20",
        "backup_accident_price",
        "25",
        "backup_baseline",
        "previous-month");
  }

  private static Scenario used(Scenario site, int kw, String... fields) {
    String[] all =
        Stream.concat(Stream.of("start_time", "10:00", "end_time", "14:00"), Stream.of(fields))
            .toArray(String[]::new);
    return site.halfHoursFrom("2025-03-01", STEADY.except("2025-04-14", 20, 28, kw * 500))
        .event("backup-use", "2025-04-14", "2025-04-14", all);
  }
}
