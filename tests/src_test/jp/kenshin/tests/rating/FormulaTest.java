package jp.kenshin.tests.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.testkit.rating.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  @Test
  void aRatioIsNeverRoundedBeforeUse() {
    assertThat(Formula.of(1).over(3).times(3).round(Rounding.CUT_TO_SEN)).isEqualTo("1.00");
  }

  @Test
  void printsOnlyTheBracketsThatItNeeds() {
    Formula sum = Formula.of(185).minus(Formula.of(90));
    assertThat(Formula.of(new Kw(1200)).times(sum).over(100))
        .hasToString("1,200 kW × (185 − 90) ÷ 100");
    assertThat(Formula.of(7).minus(sum)).hasToString("7 − (185 − 90)");
    assertThat(Formula.of(7).over(Formula.of(2).times(3))).hasToString("7 ÷ (2 × 3)");
    assertThat(Formula.of(new Kwh(5)).times(Price.of("-1.5"))).hasToString("5 kWh × (-1.50)");
  }

  @Test
  void explainsItsRoundingOnlyWhereItChangedTheValue() {
    assertThat(Formula.of(1000).times(10).over(110).explain(Rounding.CUT_TO_YEN))
        .hasToString("1,000 × 10 ÷ 110 = 90 (cut to the yen)");
    assertThat(Formula.of(1100).over(11).explain(Rounding.CUT_TO_YEN))
        .hasToString("1,100 ÷ 11 = 100");
  }

  @Test
  void aPriceIsPrintedWithAllOfItsDecimals() {
    assertThat(Price.of("1234.5678")).hasToString("1,234.5678");
    assertThat(Price.of("21")).hasToString("21.00");
  }

  @ParameterizedTest
  @CsvSource({
    "CUT_TO_SEN, -1.239, -1.23",
    "CUT_TO_YEN, 9.99, 9",
    "HALF_UP_TO_SEN, -8.545, -8.55",
    "HALF_UP_TO_WHOLE, 2.5, 3",
    "HALF_UP_TO_HUNDRED, 51049.9, 51000",
    "HALF_UP_TO_HUNDRED, 51050, 51100"
  })
  void cutsTowardZeroAndRoundsHalvesAway(Rounding rounding, BigDecimal exact, String rounded) {
    assertThat(Formula.of(exact).round(rounding)).hasToString(rounded);
    assertThat(Formula.of(exact).times(7).over(7).round(rounding)).hasToString(rounded);
  }

  @Test
  void whatIsPrintedIsWhatWasWorked() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      Formula formula = randomFormula(random, 4);
      assertThat(Calculator.work(formula.toString(), Rounding.CUT_TO_SEN))
          .as("%s", formula)
          .isEqualTo(formula.round(Rounding.CUT_TO_SEN));
    }
  }

  @Test
  void taxIsCutOnceFromTheTotal() {
    assertThat(Tax.includedIn(Yen.of(29_401), Percent.of(10))).isEqualTo(Yen.of(2672));
    assertThat(Tax.includedIn(Yen.of(1080), Percent.of(8))).isEqualTo(Yen.of(80));
    assertThat(Tax.added(Formula.of(200), Percent.of(10)).cutToYen()).isEqualTo(Yen.of(220));
  }

  @Test
  void moneyNeitherOverflowsNorDropsAFractionInSilence() {
    assertThatThrownBy(() -> Yen.of(Long.MAX_VALUE).plus(Yen.of(1)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Amount.of("0.001")).isInstanceOf(ArithmeticException.class);
    assertThat(Amount.of("-1.99").cutToYen()).isEqualTo(Yen.of(-1));
  }

  private static Formula randomFormula(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return Formula.of(new Price(BigDecimal.valueOf(random.nextInt(400_000) - 100_000, 2)));
    }
    Formula left = randomFormula(random, depth - 1);
    Formula right = randomFormula(random, depth - 1);
    return switch (random.nextInt(right.signum() == 0 ? 3 : 4)) {
      case 0 -> left.plus(right);
      case 1 -> left.minus(right);
      case 2 -> left.times(right);
      default -> left.over(right);
    };
  }
}
