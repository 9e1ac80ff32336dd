package jp.kenshin.testkit.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.terms.ShortTermUse;
import jp.kenshin.kernel.terms.SizeMethod;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Clause;
import org.junit.jupiter.api.Test;

class TermsTest {
  private static final AgreedUsage USAGE =
      new AgreedUsage(List.of(AgreedUsage.Method.LAST_MONTH), Clause.of("§1"));
  private static final Days MAY = Days.of(YearMonth.of(2025, 5));
  private static final Days JUNE = Days.of(YearMonth.of(2025, 6));

  @Test
  void aRefusalNamesTheClauseAndTheEarliestDay() {
    Notice notice = Notice.days(5, "§27");
    notice.require(day("2025-07-20"), day("2025-07-25"));
    assertThatThrownBy(() -> notice.require(day("2025-07-20"), day("2025-07-24")))
        .hasMessage("§27: five days' notice; the earliest day is 2025-07-25");
  }

  @Test
  void renewedTermsFollowEachOtherWithoutGapsAcrossLeapDays() {
    Days first = Days.until(day("2023-03-01"), day("2024-02-29"));
    Days before = first;
    for (LocalDate at = first.first(); at.getYear() < 2034; at = at.plusDays(1)) {
      Days term = Term.holding(at, first, Notice.days(15, "§8")).days();
      assertThat(term.contains(at)).as("%s", at).isTrue();
      assertThat(term.equals(before) || term.first().equals(before.closing()))
          .as("%s", at)
          .isTrue();
      before = term;
    }
  }

  @Test
  void aMeterReadOnThe31stIsReadAtTheEndOfFebruary() {
    Agreement agreement = new Agreement(day("2024-01-31"), 31, Values.NONE);
    assertThat(agreement.readingDateOnOrAfter(day("2025-02-01"))).isEqualTo("2025-02-28");
    assertThat(agreement.readingDateOnOrAfter(day("2025-03-01"))).isEqualTo("2025-03-31");
  }

  @Test
  void sizeFromABreaker() {
    // 60 A × 200 V = 12 kVA; 30 A × 200 V × 1.732 = 10.392 kW
    assertThat(SizeMethod.ofBreaker(number("60"), SizeMethod.Wiring.SINGLE_200).value())
        .hasToString("12 kVA");
    assertThat(SizeMethod.ofBreaker(number("30"), SizeMethod.Wiring.THREE_PHASE).value())
        .hasToString("10 kW");
  }

  @Test
  void sizeFromTheConnectedLoad() {
    // 6 × 0.95 + 14 × 0.85 + 30 × 0.75 + 10 × 0.65 = 46.6
    assertThat(SizeMethod.ofLighting(List.of(number("25"), number("35"))).value())
        .hasToString("47 kVA");
    // (10 + 7.5) + (5.5 + 3.7) × 0.95 + 2.2 × 0.9 = 28.22; 6 + 14 × 0.9 + 8.22 × 0.8 = 25.176
    List<BigDecimal> motors =
        Stream.of("2.2", "7.5", "3.7", "10", "5.5").map(BigDecimal::new).toList();
    assertThat(SizeMethod.ofPower(motors).formula().round(Rounding.CUT_TO_SEN)).isEqualTo("25.17");
  }

  @Test
  void pastUsageIsScaledByDaysAndByAChangeOfSize() {
    Story story = new Story("2024-01-01", "any", "ampere", "30");
    // 310 ÷ 31 × 30
    assertThat(USAGE.fromPast(new Kwh(310), List.of(MAY), JUNE, story.history()).value())
        .hasToString("300 kWh");
    // 310 ÷ (31 × 3) × (15 × 3 + 15 × 6)
    story.changed("2025-06-16", "ampere", "60");
    assertThat(USAGE.fromPast(new Kwh(310), List.of(MAY), JUNE, story.history()).value())
        .hasToString("450 kWh");
  }

  @Test
  void theOtherMethodsForAFailedMeter() {
    List<AgreedUsage.Load> loads =
        List.of(
            new AgreedUsage.Load(number("1.5"), number("101")),
            new AgreedUsage.Load(number("0.2"), number("720")));
    // 151.5 + 144, rounded half up
    assertThat(USAGE.fromLoads(loads).value()).hasToString("296 kWh");
    assertThat(USAGE.fromNewMeter(number("95"), 10, JUNE).value()).hasToString("285 kWh");
    assertThatThrownBy(() -> USAGE.fromNewMeter(number("95"), 9, JUNE))
        .hasMessageContaining("at least 10 days");
    assertThat(USAGE.corrected(number("420"), Percent.of(5)).value()).hasToString("400 kWh");
    assertThat(USAGE.corrected(number("380"), Percent.of(-5)).value()).hasToString("400 kWh");
  }

  @Test
  void capacityThatWasSurchargedOnceIsNotSurchargedAgain() {
    ContractHistory history =
        new Story("2025-01-01", "any", "kw", "100")
            .billed(2, 0, "1000", "0")
            .changed("2025-03-01", "kw", "60")
            .billed(2, 0, "600", "0")
            .history();
    // The reduction takes 40 of 100 kW of two months; the end, the other 60 and two whole months.
    assertThat(share(history, "2025-03-01", "60")).isEqualTo(800);
    assertThat(share(history, "2025-05-01", "0")).isEqualTo(1200 + 1200);
  }

  @Test
  void aBillThatAnIncreaseSplitsIsSharedByDaysTimesSize() {
    ContractHistory history =
        new Story("2020-06-01", "any", "kw", "100")
            .skipped(60)
            .changed("2025-06-16", "kw", "200")
            .billed(1, 0, "4500", "0")
            .history();
    // 15 days × 100 kW of (15 × 100 + 15 × 200)
    assertThat(share(history, "2025-07-01", "0")).isEqualTo(1500);
    assertThat(share(history, "2026-06-16", "0")).isZero();
  }

  private static long share(ContractHistory history, String day, String kept) {
    return new ShortTermUse(
            history, day(day), number(kept), fields -> DeclaredSize.of(fields).orElseThrow())
        .basicAndEnergy()
        .cutToYen()
        .value();
  }

  private static LocalDate day(String day) {
    return LocalDate.parse(day);
  }

  private static BigDecimal number(String number) {
    return new BigDecimal(number);
  }
}
