package jp.kenshin.tariff.solarmate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Findings;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Tiers;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.rate.TableType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** One edition of a price menu (料金メニュー表). The terms hold no prices, so the operator supplies it. */
record Menu(ContractSize size, Price basic, Tiers tiers, boolean includesTax) {
  static final Field PLAN = Field.of("plan", "プラン", "plan", FieldType.PLAN).required();
  static final Field AREA =
      Field.choice(
              "area", "エリア", "area", Stream.of(Area.values()).map(area -> Choice.of(area)).toList())
          .required();
  static final Field VALID_FROM =
      Field.of("valid_from", "適用開始日", "valid from", FieldType.DATE).required();

  private static final String SET_PREFIX = SolarMateTariff.ID + "/";
  private static final Field BASIC_PER =
      Field.choice(
              "basic_per",
              "基本料金の単位",
              "basic price per",
              List.of(Choice.of("10A", "10 A", "10 A"), Choice.of("kVA", "kVA", "kVA")))
          .required();
  private static final Field BASIC_PRICE = price("basic_price", "基本料金単価", "basic price").required();
  private static final Field TIER1_KWH = boundary("tier1_kwh", "第1段階の上限", "tier 1 up to (kWh)");
  private static final Field TIER1_PRICE =
      price("tier1_price", "第1段階の単価", "tier 1 price").required();
  private static final Field TIER2_KWH = boundary("tier2_kwh", "第2段階の上限", "tier 2 up to (kWh)");
  private static final Field TIER2_PRICE = price("tier2_price", "第2段階の単価", "tier 2 price");
  private static final Field TIER3_PRICE = price("tier3_price", "第3段階の単価", "tier 3 price");
  private static final Field TAX =
      Field.choice(
              "tax",
              "消費税",
              "tax",
              List.of(
                  Choice.of("included", "税込", "included"),
                  Choice.of("excluded", "税抜", "excluded", "税別")))
          .required();

  static final TableType TABLE =
      new TableType(
          "menus",
          Text.of("料金メニュー", "Price menus"),
          List.of(
              PLAN,
              AREA,
              VALID_FROM,
              BASIC_PER,
              BASIC_PRICE,
              TIER1_KWH,
              TIER1_PRICE,
              TIER2_KWH,
              TIER2_PRICE,
              TIER3_PRICE,
              TAX),
          List.of(PLAN, AREA, VALID_FROM),
          Menu::check);

  static final Clause BASIC_CLAUSE = Clause.of("§17-1(a)");
  static final Clause ENERGY_CLAUSE = Clause.of("§17-1(b)");

  static Menu of(Values row) {
    Tiers tiers = Tiers.flat(new Price(row.decimal(TIER1_PRICE)));
    if (row.has(TIER1_KWH)) {
      Tiers.Lower first = Tiers.upTo(row.integer(TIER1_KWH), row.text(TIER1_PRICE));
      tiers =
          row.has(TIER2_KWH)
              ? first
                  .thenUpTo(row.integer(TIER2_KWH), row.text(TIER2_PRICE))
                  .beyond(row.text(TIER3_PRICE))
              : first.beyond(row.text(TIER2_PRICE));
    }
    return new Menu(
        "10A".equals(row.text(BASIC_PER)) ? ContractSize.AMPERE : ContractSize.KVA,
        new Price(row.decimal(BASIC_PRICE)),
        tiers,
        "included".equals(row.text(TAX)));
  }

  /** The plan's id without the set's. */
  static String planOf(Values row) {
    return row.text(PLAN).substring(SET_PREFIX.length());
  }

  /** There is no halving at no use. */
  MonthlyCharge basicCharge(Values fields) {
    Quantity contracted = size.quantity(fields);
    if (size == ContractSize.KVA) {
      return MonthlyCharge.basic(contracted, basic, BASIC_CLAUSE);
    }
    Quantity tens =
        Quantity.of(contracted.decimal().movePointLeft(1).stripTrailingZeros(), "× 10 A");
    return new MonthlyCharge(
        MonthlyCharge.basic(tens, basic, BASIC_CLAUSE)
            .line()
            .workedAs(Formula.of(basic).times(contracted).over(Quantity.of(10, "A"))));
  }

  List<PriceRow> prices() {
    List<PriceRow> rows = new ArrayList<>();
    Text per = Text.plain(size == ContractSize.KVA ? "kVA" : "10 A");
    rows.add(new PriceRow(MonthlyCharge.BASIC, basic, per, BASIC_CLAUSE));
    rows.addAll(tiers.prices(ENERGY_CLAUSE));
    if (!includesTax) {
      rows.replaceAll(
          row ->
              new PriceRow(
                  Text.of("{0}（税抜）", "{0} (before tax)", row.item()),
                  row.price(),
                  row.per(),
                  row.clause()));
    }
    return rows;
  }

  private static void check(Values row) {
    if (!row.text(PLAN).matches(SET_PREFIX + "[^/\\s]+")) {
      throw PLAN.refuse(Text.of("{0}プラン名 の形にしてください", "write it as {0}NAME", SET_PREFIX));
    }
    for (List<Field> pair :
        List.of(List.of(TIER1_KWH, TIER2_PRICE), List.of(TIER2_KWH, TIER3_PRICE))) {
      for (Finding finding : Findings.allOrNone(row, pair)) {
        throw new FieldRefusal(finding.field(), finding.message());
      }
    }
    if (row.has(TIER2_KWH) && row.integer(TIER2_KWH) <= row.integer(TIER1_KWH)) {
      throw TIER2_KWH.refuse(Text.of("tier1_kwh より大きくしてください", "it must be above tier1_kwh"));
    }
  }

  private static Field price(String name, String ja, String en) {
    return Field.of(name, ja, en, FieldType.DECIMAL).between("0", "100000");
  }

  private static Field boundary(String name, String ja, String en) {
    return Field.of(name, ja, en, FieldType.INTEGER).between("1", "1000000");
  }
}
