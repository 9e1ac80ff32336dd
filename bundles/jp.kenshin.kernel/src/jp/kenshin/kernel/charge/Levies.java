package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The lines that the law puts on every bill: government subsidy and renewable surcharge. */
public final class Levies {
  public static final Field RELIEF =
      Field.of("surcharge_relief_percent", "賦課金減免率（%）", "surcharge relief (%)", FieldType.DECIMAL)
          .between("0", "100");

  private static final Text SUBSIDY = Text.of("政府支援による値引き", "Government subsidy");
  private static final Text SURCHARGE = Text.of("再生可能エネルギー発電促進賦課金", "Renewable surcharge");
  private static final Text RELIEVED = Text.of("再エネ賦課金の減免", "Surcharge relief");
  private static final Clause PROGRAMME =
      new Clause(Text.of("国の電気料金支援", "Government price support"));

  private Levies() {}

  /** Adds both for all of the bill's kWh, under the clause that passes the surcharge on. */
  public static void add(Worksheet sheet, Clause clause) {
    Price unit = sheet.price(RateType.SURCHARGE);
    Kwh kwh = sheet.billedKwh();
    if (kwh.isZero()) {
      return;
    }
    addSubsidy(sheet);
    Line surcharge =
        Line.of(LineKind.SURCHARGE, SURCHARGE, kwh, unit, clause).rounded(Rounding.CUT_TO_YEN);
    sheet.add(surcharge);
    sheet
        .request()
        .closingFields()
        .findDecimal(RELIEF)
        .filter(percent -> percent.signum() > 0)
        .ifPresent(percent -> sheet.add(relief(surcharge, percent)));
  }

  /** The subsidy goes by voltage class, which may change inside a period. */
  private static void addSubsidy(Worksheet sheet) {
    Kwh besides = sheet.billedKwh().minus(sheet.usage().kwh());
    for (Segment segment : sheet.share(Parts.mergedBy(sheet.request().parts(), sheet::voltageOf))) {
      Kwh kwh = segment.kwh().plus(besides);
      besides = Kwh.ZERO;
      sheet
          .findPrice(RateType.SUBSIDY, segment.part())
          .filter(price -> price.decimal().signum() != 0)
          .ifPresent(
              price ->
                  sheet.add(
                      segment, Line.of(LineKind.SUBSIDY, SUBSIDY, kwh, price.negate(), PROGRAMME)));
    }
  }

  private static Line relief(Line surcharge, BigDecimal percent) {
    Price whole = new Price(surcharge.amount().cutToYen().decimal()).negate();
    return Line.of(
            LineKind.SURCHARGE, RELIEVED, Quantity.of(percent, "%"), whole, surcharge.clause())
        .workedAs(Formula.of(whole).times(new Percent(percent)))
        .rounded(Rounding.CUT_TO_YEN);
  }
}
