package jp.kenshin.office.documents;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;

/** The total and the tax for each rate, as a qualified invoice (適格請求書) must show them. */
public final class TaxSummary {
  private record Taxed(Yen total, Yen tax) {}

  private final SortedMap<BigDecimal, Taxed> byRate = new TreeMap<>(Comparator.reverseOrder());
  private Yen untaxed = Yen.ZERO;

  /** Adds a total that includes tax, with the tax that was booked for it. */
  public TaxSummary taxed(Percent rate, Yen total, Yen tax) {
    Taxed before = byRate.getOrDefault(rate.points(), new Taxed(Yen.ZERO, Yen.ZERO));
    byRate.put(rate.points(), new Taxed(before.total().plus(total), before.tax().plus(tax)));
    return this;
  }

  /** Adds what is outside the tax, such as interest or a penalty. */
  public TaxSummary untaxed(Yen amount) {
    untaxed = untaxed.plus(amount);
    return this;
  }

  public Table table() {
    List<Table.Row> rows = new ArrayList<>();
    byRate.forEach(
        (points, taxed) ->
            rows.add(
                Table.Row.of(
                    Text.of("{0}対象", "Taxed at {0}", new Percent(points)),
                    Written.yen(taxed.total()),
                    Written.yen(taxed.tax()))));
    if (!untaxed.isZero()) {
      rows.add(Table.Row.of(Text.of("対象外", "Not taxed"), Written.yen(untaxed), Text.plain("―")));
    }
    return new Table(
        Text.of("税率別の内訳", "Tax by rate"),
        List.of(
            Table.Column.text("税率", "Rate", 3),
            Table.Column.number("金額（税込）", "With tax", 4),
            Table.Column.number("うち消費税額", "Tax in it", 4)),
        rows);
  }
}
