package jp.kenshin.tariff.smilepower.internal;

import java.util.List;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.FuelFormula;
import jp.kenshin.kernel.charge.Memo;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The adjustments of 附則3, with each area's coefficients from 別表1. */
final class SmileFuel {
  private static final Clause CLAUSE = Clause.of("附則3・別表1");
  private static final Text ISLAND = Text.of("離島ユニバーサルサービス調整額", "Remote-island adjustment");

  /** A formula with its base unit prices: for a minimum charge's block, and for a kWh. */
  private record Adjustment(Text label, FuelFormula formula, Price perBlock, Price perKwh) {
    Adjustment(Text label, FuelFormula formula, String perBlock, String perKwh) {
      this(label, formula, Price.of(perBlock), Price.of(perKwh));
    }
  }

  private record Month(Area area, FuelFormula.Prices prices) {}

  private record Worked(Text label, FuelFormula.UnitPrice block, FuelFormula.UnitPrice kwh) {}

  private static final Memo<Month, List<Worked>> WORKED = new Memo<>(SmileFuel::work);

  private SmileFuel() {}

  private static List<Adjustment> of(Area area) {
    return switch (area) {
      // Chubu has no plan with a minimum charge. Its base unit price is as the terms print it.
      case CHUBU ->
          List.of(
              new Adjustment(
                  Fuel.LABEL, FuelFormula.of("0.0275", "0.4792", "0.4275", 45_900), "0", "0.223"));
      case KANSAI ->
          List.of(
              new Adjustment(
                  Fuel.LABEL,
                  FuelFormula.of("0.0140", "0.3483", "0.7227", 27_100),
                  "2.475",
                  "0.165"));
      case CHUGOKU ->
          List.of(
              new Adjustment(
                  Fuel.LABEL,
                  FuelFormula.of("0.0406", "0.0992", "1.1994", 80_300),
                  "3.185",
                  "0.212"),
              new Adjustment(
                  ISLAND, FuelFormula.of("1.0000", "0.0000", "0.0000", 79_300), "0.017", "0.001"));
      case SHIKOKU ->
          List.of(
              new Adjustment(
                  Fuel.LABEL,
                  FuelFormula.of("0.0875", "0.0770", "1.1770", 80_000),
                  "1.694",
                  "0.154"));
      default -> throw new IllegalArgumentException("No plan is offered in " + area);
    };
  }

  /** A minimum charge's block is adjusted whole, whatever the use; each kWh beyond it by itself. */
  static void add(Worksheet sheet, Segment segment, long block, Proration share) {
    Kwh beyond = segment.kwh().minus(share.scale(block));
    for (Worked worked :
        WORKED.get(new Month(sheet.request().area(), FuelFormula.Prices.of(sheet)))) {
      if (block > 0) {
        Text label = Text.of("{0}（最低料金分）", "{0}, minimum block", worked.label());
        sheet.add(
            segment,
            MonthlyCharge.fixed(LineKind.ADJUSTMENT, label, worked.block().price(), CLAUSE)
                .noting(worked.block().working())
                .prorated(share));
      }
      if (beyond.value() > 0) {
        sheet.add(
            segment,
            Line.of(LineKind.ADJUSTMENT, worked.label(), beyond, worked.kwh().price(), CLAUSE)
                .noting(worked.kwh().working()));
      }
    }
  }

  private static List<Worked> work(Month month) {
    return of(month.area()).stream()
        .map(
            each ->
                new Worked(
                    each.label(),
                    each.formula().unitPrice(month.prices(), each.perBlock()),
                    each.formula().unitPrice(month.prices(), each.perKwh())))
        .toList();
  }
}
