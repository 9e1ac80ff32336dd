package jp.kenshin.tariff.solarmate.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.Catalog;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Dated;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/** A plan that the operator's menus define in one area, with every edition of them. */
record MenuPlan(String id, Area area, Dated<Menu> menus) implements Plan {
  static final Field SOLAR_PRICE =
      Field.of("solar_price", "太陽光の自家消費単価", "solar price per kWh", FieldType.DECIMAL)
          .between("0", "1000");
  static final Field SOLAR_MONTHLY =
      Field.of("solar_monthly", "太陽光の月額料金", "monthly solar fee", FieldType.DECIMAL)
          .between("0", "10000000");

  /** What every menu takes, beside the contract's size. */
  static final List<Field> COMMON =
      List.of(SOLAR_PRICE, SOLAR_MONTHLY, Levies.RELIEF, Loss.METERED, Loss.PERCENT);

  static final List<Field> SIZES = List.of(ContractSize.AMPERE.field(), ContractSize.KVA.field());

  private static final Text CURE =
      Text.of("import menus で料金メニューを取り込んでください", "supply its menu with import menus");

  /** Gathers the rows of the table into plans. */
  static Catalog<MenuPlan> catalog(List<Values> rows) {
    Map<String, List<Values>> byPlan = new TreeMap<>();
    for (Values row : rows) {
      byPlan
          .computeIfAbsent(
              row.text(Menu.PLAN) + " " + row.text(Menu.AREA), key -> new ArrayList<>())
          .add(row);
    }
    return new Catalog<>(byPlan.values().stream().map(MenuPlan::of).toList(), CURE);
  }

  private static MenuPlan of(List<Values> editions) {
    editions.sort(Comparator.comparing(row -> row.date(Menu.VALID_FROM)));
    Values first = editions.get(0);
    Dated<Menu> menus = Dated.from(first.date(Menu.VALID_FROM), Menu.of(first));
    for (Values row : editions.subList(1, editions.size())) {
      menus = menus.revised(row.date(Menu.VALID_FROM), Menu.of(row));
    }
    return new MenuPlan(Menu.planOf(first), Coded.parse(Area.class, first.text(Menu.AREA)), menus);
  }

  /** The menu in force on a day, or a hold if the first one is later. */
  Menu on(LocalDate day) {
    if (day.isBefore(menus.since())) {
      throw new MissingInput(
          MissingInput.Input.TARIFF,
          Text.of(
              "プラン {0}（{1}）の {2} に適用する料金メニューがありません（最初のものは {3} から）。{4}",
              "The plan {0} in {1} has no menu for {2}, as its first is from {3}; {4}",
              id,
              area,
              day,
              menus.since(),
              CURE));
    }
    return menus.on(day);
  }

  @Override
  public Text label() {
    return id.startsWith("example")
        ? Text.of("ソーラーメイトでんき {0}（見本）", "Solar Mate {0} (an example)", id)
        : Text.of("ソーラーメイトでんき {0}", "Solar Mate {0}", id);
  }

  @Override
  public Voltage voltage() {
    return Voltage.LV;
  }

  @Override
  public List<Field> fields() {
    List<Field> sizes =
        menus.editions().stream().map(menu -> menu.size().field()).distinct().toList();
    return Stream.concat(
            sizes.stream().map(size -> sizes.size() == 1 ? size.required() : size), COMMON.stream())
        .toList();
  }

  @Override
  public List<PriceRow> prices(LocalDate day) {
    return day.isBefore(menus.since()) ? List.of() : menus.on(day).prices();
  }

  @Override
  public List<Finding> check(Values fields) {
    return Stream.concat(
            ContractSize.KVA.checkRange(fields, 0, 50).stream(), Loss.check(fields).stream())
        .toList();
  }

  @Override
  public Text condition() {
    return Text.of("オンサイト太陽光「ソーラーメイト」の加入者向け", "for subscribers to the Solar Mate on-site service");
  }

  @Override
  public List<RateType> rates() {
    return List.of(Fuel.ADJUSTMENT);
  }
}
