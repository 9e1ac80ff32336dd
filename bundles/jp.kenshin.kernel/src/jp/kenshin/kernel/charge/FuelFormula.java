package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;

/**
 * The three-fuel formula: average = crude × α + LNG × β + coal × γ, to 100 yen; unit price =
 * (average − base) × base unit price ÷ 1,000, to the sen, with no cap.
 */
public record FuelFormula(BigDecimal alpha, BigDecimal beta, BigDecimal gamma, Yen base) {
  /** The averages of import prices, each rounded to the yen. */
  public record Prices(Yen crude, Yen lng, Yen coal) {
    /** Those that apply to the worksheet's bill month. */
    public static Prices of(Worksheet sheet) {
      return new Prices(
          yen(sheet.price(Fuel.CRUDE)), yen(sheet.price(Fuel.LNG)), yen(sheet.price(Fuel.COAL)));
    }

    private static Yen yen(Price price) {
      return Yen.of(Rounding.HALF_UP_TO_WHOLE.apply(price.decimal()).longValueExact());
    }
  }

  /** A unit price, and how it came about. */
  public record UnitPrice(Price price, Text working) {}

  public static FuelFormula of(String alpha, String beta, String gamma, long base) {
    return new FuelFormula(
        new BigDecimal(alpha), new BigDecimal(beta), new BigDecimal(gamma), Yen.of(base));
  }

  /** The unit price for a base unit price (基準単価), which is the change for each 1,000 yen. */
  public UnitPrice unitPrice(Prices prices, Price baseUnit) {
    Formula average =
        Formula.of(prices.crude())
            .times(Formula.of(alpha))
            .plus(Formula.of(prices.lng()).times(Formula.of(beta)))
            .plus(Formula.of(prices.coal()).times(Formula.of(gamma)));
    Formula unit =
        Formula.of(average.round(Rounding.HALF_UP_TO_HUNDRED))
            .minus(base)
            .times(baseUnit)
            .over(1000);
    return new UnitPrice(
        new Price(unit.round(Rounding.HALF_UP_TO_SEN)),
        Text.of(
            "平均燃料価格 {0}、単価 {1}",
            "average fuel price {0}; unit price {1}",
            average.explain(Rounding.HALF_UP_TO_HUNDRED),
            unit.explain(Rounding.HALF_UP_TO_SEN)));
  }
}
