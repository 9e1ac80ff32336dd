package jp.kenshin.tariff.smilepower.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.Dated;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** One plan in one area, with every edition of its prices. */
record SmilePlan(String id, Brand brand, Area area, Clause clause, Dated<PriceTable> tables)
    implements Plan {
  @Override
  public Text label() {
    return brand.label();
  }

  @Override
  public Voltage voltage() {
    return Voltage.LV;
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(latest().basic().fields());
    if (isForMotivePower()) {
      fields.add(SmileFields.POWER_FACTOR);
    }
    fields.addAll(SmileFields.COMMON);
    return fields;
  }

  /** The fields whose change alters the price, and so splits a period (§19(1)ロ). */
  List<Field> pricingFields() {
    return latest().basic().block() > 0
        ? List.of()
        : fields().stream().filter(field -> !SmileFields.COMMON.contains(field)).toList();
  }

  @Override
  public List<PriceRow> prices(LocalDate day) {
    PriceTable table = tables.on(day);
    return Stream.concat(
            table.basic().prices(clause).stream(), table.energy().prices(clause).stream())
        .toList();
  }

  @Override
  public List<Finding> check(Values fields) {
    return Stream.concat(latest().basic().check(fields).stream(), Loss.check(fields).stream())
        .toList();
  }

  @Override
  public boolean isOpen() {
    return brand != Brand.DENKA;
  }

  @Override
  public boolean isForMotivePower() {
    return brand == Brand.POWER_R;
  }

  @Override
  public Text condition() {
    return switch (brand) {
      case OUCHI_GAS, BUSINESS_GAS ->
          Text.of("当社または特約店からの LPG 購入が条件", "for buyers of LPG from the retailer or its dealers");
      case POWER_R -> Text.of("負荷率が原則 20% 以下", "as a rule, for a load factor of at most 20%");
      default -> Text.EMPTY;
    };
  }

  @Override
  public List<RateType> rates() {
    return Fuel.IMPORT_PRICES;
  }

  private PriceTable latest() {
    return tables.on(LocalDate.MAX);
  }
}
