package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import java.util.List;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The fuel cost adjustment (燃料費調整): its rates, and its line where the unit price is supplied. */
public final class Fuel {
  public static final Text LABEL = Text.of("燃料費調整額", "Fuel adjustment");

  public static final RateType ADJUSTMENT =
      RateType.monthly("fuel_adjustment", Text.of("燃料費調整単価", "fuel adjustment"), "-1.25");
  public static final RateType CRUDE = average("crude", "平均原油価格", "crude oil price", "75000");
  public static final RateType LNG = average("lng", "平均 LNG 価格", "LNG price", "92000");
  public static final RateType COAL = average("coal", "平均石炭価格", "coal price", "22000");

  /** The import prices that a {@link FuelFormula} needs. */
  public static final List<RateType> IMPORT_PRICES = List.of(CRUDE, LNG, COAL);

  private Fuel() {}

  /** Adds kWh × the supplied unit price of the bill month. */
  public static void addSupplied(Worksheet sheet, Segment segment, Clause clause) {
    Price unit = sheet.price(ADJUSTMENT, segment.part());
    if (!segment.kwh().isZero()) {
      sheet.add(segment, Line.of(LineKind.ADJUSTMENT, LABEL, segment.kwh(), unit, clause));
    }
  }

  private static RateType average(String name, String ja, String en, String example) {
    return new RateType(name, Text.of(ja, en), 3, new BigDecimal(example));
  }
}
