package jp.kenshin.tariff.haluene.internal;

import java.math.BigDecimal;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.Holds;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;

/** A market plan's energy: kWh × (wheeling price + procurement price), and the fee on it. */
final class MarketEnergy {
  static final RateType WHEELING =
      RateType.monthly("wheeling", Text.of("託送従量単価", "wheeling price"), "2.20");
  static final RateType SPOT_FEE =
      RateType.monthly("spot_fee", Text.of("取引手数料（税抜）", "trading fee before tax"), "0.03");

  /** Where the retailer supplies what it really paid, that replaces the figure from the market. */
  static final RateType PROCUREMENT =
      RateType.monthly("procurement", Text.of("電力調達単価", "procurement price"), "13.50");

  private static final Text LABEL = Text.of("電力量料金（市場連動）", "Energy at the market price");
  private static final Text MANAGEMENT = Text.of("供給管理費", "Management fee");

  private record Procurement(Price price, Text working) {}

  private MarketEnergy() {}

  static void add(Worksheet sheet, Segment segment, Clause clause) {
    Procurement procurement =
        sheet
            .findPrice(PROCUREMENT, segment.part())
            .map(
                price -> new Procurement(price, Text.of("{0}（取り込んだ単価）", "{0}, as supplied", price)))
            .orElseGet(() -> fromMarket(sheet, segment));
    Price wheeling = sheet.price(WHEELING, segment.part());
    BigDecimal percent = segment.fields().decimal(HaluenePlan.MANAGEMENT);
    if (segment.kwh().isZero()) {
      return;
    }
    Line energy =
        Line.of(LineKind.ENERGY, LABEL, segment.kwh(), wheeling.plus(procurement.price()), clause)
            .workedAs(
                Formula.of(segment.kwh()).times(Formula.of(wheeling).plus(procurement.price())))
            .noting(
                Text.of(
                    "託送従量単価 {0}、電力調達単価 {1}",
                    "wheeling price {0}; procurement price {1}", wheeling, procurement.working()));
    sheet.add(segment, energy);
    if (percent.signum() > 0) {
      Price base = new Price(energy.amount().decimal());
      sheet.add(
          segment,
          Line.of(LineKind.FEE, MANAGEMENT, Quantity.of(percent, "%"), base, clause)
              .workedAs(Formula.of(base).times(new Percent(percent))));
    }
  }

  /** (The usage-weighted mean of the area price + the trading fee) with tax, to the sen. */
  private static Procurement fromMarket(Worksheet sheet, Segment segment) {
    Days days = segment.days();
    Area area = sheet.request().area();
    HalfHours usage = segment.usage().halfHours();
    HalfHours prices = sheet.request().reference().spot().senPerKwh(area, days);
    long whTimesSen = usage.pricedAt(prices, days).orElseThrow(() -> missing(prices, area, days));
    long wh = segment.usage().meteredWh();
    Formula mean =
        wh == 0
            ? Formula.of(0)
            : Formula.of(BigDecimal.valueOf(whTimesSen, 5))
                .over(Quantity.of(BigDecimal.valueOf(wh, 3), "kWh"));
    Formula withTax = Tax.added(mean.plus(sheet.price(SPOT_FEE, segment.part())), sheet.taxRate());
    return new Procurement(
        new Price(withTax.round(Rounding.HALF_UP_TO_SEN)),
        Text.of(
            "=（30 分ごとの使用量 × エリアプライスの合計 ÷ 使用量 + 取引手数料）× 税 = {0}",
            "= (each half-hour at its area price ÷ usage + trading fee) × tax = {0}",
            withTax.explain(Rounding.HALF_UP_TO_SEN)));
  }

  private static MissingInput missing(HalfHours prices, Area area, Days days) {
    return new MissingInput(
        MissingInput.Input.SPOT,
        Text.of(
            "{0}エリアのスポット価格がありません: {1}。import spot で取り込むか、単価 procurement を取り込んでください",
            "Spot prices for {0} are missing for {1}; supply them with import spot, or import a procurement rate",
            area,
            Holds.missingDays(prices, days)));
  }
}
