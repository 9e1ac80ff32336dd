package jp.kenshin.tariff.smilepower.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Findings;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The shapes that the basic or minimum charge takes in 別表2-1. */
sealed interface Basic {
  Text PER_MONTH = Text.of("月", "month");

  /** The charge for a whole month in which electricity was used. */
  MonthlyCharge monthly(Values fields, Clause clause);

  List<Field> fields();

  List<Finding> check(Values fields);

  List<PriceRow> prices(Clause clause);

  /** The most that the contract may draw, in watts; 0 for no limit. */
  default long watts(Values fields) {
    return ContractSize.wattsOf(fields);
  }

  /** The kWh that the charge includes. */
  default long block() {
    return 0;
  }

  static Basic minimum(long kwh, String price) {
    return new Minimum(kwh, Price.of(price));
  }

  static Basic perKva(String price) {
    return new PerUnit(ContractSize.KVA, Price.of(price), 6);
  }

  static Basic perKw(String price) {
    return new PerUnit(ContractSize.KW, Price.of(price), 0);
  }

  static Basic upToTen(ContractSize size, String price, String eachBeyond) {
    return new UpToTen(size, Price.of(price), Price.of(eachBeyond));
  }

  /** A minimum charge (最低料金) for the first kWh, on supplies below 6 kVA. */
  record Minimum(long block, Price price) implements Basic {
    private static final long BELOW_KVA = 6;

    @Override
    public MonthlyCharge monthly(Values fields, Clause clause) {
      return MonthlyCharge.fixed(LineKind.BASIC, MonthlyCharge.MINIMUM, price, clause)
          .noting(Text.of("月 {0} kWh まで", "for the first {0} kWh of a month", block));
    }

    @Override
    public List<Field> fields() {
      return List.of(ContractSize.KVA.field());
    }

    @Override
    public List<Finding> check(Values fields) {
      return ContractSize.KVA.checkRange(fields, 0, BELOW_KVA);
    }

    @Override
    public long watts(Values fields) {
      return Math.max(ContractSize.wattsOf(fields), BELOW_KVA * 1000);
    }

    @Override
    public List<PriceRow> prices(Clause clause) {
      Text item = Text.of("{0} {1} kWh まで", "{0}, first {1} kWh", MonthlyCharge.MINIMUM, block);
      return List.of(new PriceRow(item, price, PER_MONTH, clause));
    }
  }

  /** A price for each contract current in the table. */
  record ByAmpere(Map<Long, String> table) implements Basic {
    private static final Field AMPERE = ContractSize.AMPERE.field();
    private static final long LEAST_OFFERED = 30;

    @Override
    public MonthlyCharge monthly(Values fields, Clause clause) {
      long ampere = fields.integer(AMPERE);
      String price = table.getOrDefault(ampere, "");
      if (price.isEmpty()) {
        throw AMPERE.refuse(notInTable());
      }
      return MonthlyCharge.fixed(LineKind.BASIC, name(ampere), Price.of(price), clause);
    }

    @Override
    public List<Field> fields() {
      return List.of(AMPERE.required());
    }

    @Override
    public List<Finding> check(Values fields) {
      if (!fields.has(AMPERE)) {
        return List.of();
      }
      if (!table.containsKey(fields.integer(AMPERE))) {
        return List.of(Findings.error(AMPERE, notInTable()));
      }
      Text small =
          Text.of(
              "適用範囲は 30 A 以上ですが、料金表の単価で請求します",
              "the plan is for 30 A or more; this current is billed at the table's price");
      return fields.integer(AMPERE) < LEAST_OFFERED
          ? List.of(Findings.warning(AMPERE, small))
          : List.of();
    }

    @Override
    public List<PriceRow> prices(Clause clause) {
      return new TreeMap<>(table)
          .entrySet().stream()
              .map(
                  row ->
                      new PriceRow(name(row.getKey()), Price.of(row.getValue()), PER_MONTH, clause))
              .toList();
    }

    private static Text name(long ampere) {
      return Text.of("{0} {1} A", "{0}, {1} A", MonthlyCharge.BASIC, ampere);
    }

    private Text notInTable() {
      String currents =
          table.keySet().stream().sorted().map(String::valueOf).collect(Collectors.joining(", "));
      return Text.of("契約電流（ampere）は次のいずれかにしてください: {0}", "ampere must be one of: {0}", currents);
    }
  }

  /** A price for each kVA or kW, from a least size to below 50. */
  record PerUnit(ContractSize size, Price price, long least) implements Basic {
    @Override
    public MonthlyCharge monthly(Values fields, Clause clause) {
      return MonthlyCharge.basic(size.quantity(fields), price, clause);
    }

    @Override
    public List<Field> fields() {
      return List.of(size.field().required());
    }

    @Override
    public List<Finding> check(Values fields) {
      return size.checkRange(fields, least, 50);
    }

    @Override
    public List<PriceRow> prices(Clause clause) {
      return List.of(new PriceRow(MonthlyCharge.BASIC, price, Text.plain(size.unit()), clause));
    }
  }

  /** One price up to 10 kVA or kW, and another for each beyond. */
  record UpToTen(ContractSize size, Price price, Price eachBeyond) implements Basic {
    private static final long INCLUDED = 10;

    @Override
    public MonthlyCharge monthly(Values fields, Clause clause) {
      long beyond = size.whole(fields) - INCLUDED;
      Text label = Text.of("{0} {1}", "{0}, {1}", MonthlyCharge.BASIC, size.quantity(fields));
      if (beyond <= 0) {
        return MonthlyCharge.fixed(LineKind.BASIC, label, price, clause);
      }
      Formula sum =
          Formula.of(price).plus(Formula.of(Quantity.of(beyond, size.unit())).times(eachBeyond));
      Price whole = new Price(sum.round(Rounding.CUT_TO_SEN));
      return new MonthlyCharge(
          MonthlyCharge.fixed(LineKind.BASIC, label, whole, clause).line().workedAs(sum));
    }

    @Override
    public List<Field> fields() {
      return List.of(size.field().required());
    }

    @Override
    public List<Finding> check(Values fields) {
      return size.checkRange(fields, 0, 50);
    }

    @Override
    public List<PriceRow> prices(Clause clause) {
      Text first = Text.of("{0} 10 {1} まで", "{0}, up to 10 {1}", MonthlyCharge.BASIC, size.unit());
      Text more = Text.of("{0} 10 {1} 超過", "{0}, over 10 {1}", MonthlyCharge.BASIC, size.unit());
      return List.of(
          new PriceRow(first, price, PER_MONTH, clause),
          new PriceRow(more, eachBeyond, Text.plain(size.unit()), clause));
    }
  }
}
