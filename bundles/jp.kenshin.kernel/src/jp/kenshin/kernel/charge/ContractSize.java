package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.text.Text;

/** The three ways in which a contract states its size, and the fields that hold them. */
public enum ContractSize {
  AMPERE(
      Field.of("ampere", "契約電流", "contract current (A)", FieldType.INTEGER).between("5", "60"),
      "A",
      100),
  KVA(
      Field.of("kva", "契約容量", "contract capacity (kVA)", FieldType.DECIMAL).between("0.5", "1000"),
      "kVA",
      1000),
  KW(
      Field.of("kw", "契約電力", "contract power (kW)", FieldType.DECIMAL).between("0.5", "1000000"),
      "kW",
      1000);

  private static final List<ContractSize> ALL = List.of(values());

  private final Field field;
  private final String unit;
  private final long watts;

  ContractSize(Field field, String unit, long watts) {
    this.field = field;
    this.unit = unit;
    this.watts = watts;
  }

  /** The size in watts, taking 10 A and 1 kVA as 1 kW; 0 if the fields state none. */
  public static long wattsOf(Values fields) {
    for (ContractSize size : ALL) {
      if (fields.has(size.field)) {
        return size.whole(fields) * size.watts;
      }
    }
    return 0;
  }

  public Field field() {
    return field;
  }

  public String unit() {
    return unit;
  }

  /** The contract's figure, rounded half up to whole units. */
  public long whole(Values fields) {
    return Rounding.HALF_UP_TO_WHOLE.apply(fields.decimal(field)).longValueExact();
  }

  /** A size in watts in this unit. */
  public BigDecimal ofWatts(long size) {
    return Rounding.HALF_UP_TO_WHOLE.divide(BigDecimal.valueOf(size), BigDecimal.valueOf(watts));
  }

  public Quantity quantity(Values fields) {
    return Quantity.of(whole(fields), unit);
  }

  /** Makes a site ineligible unless its size is at least {@code from} and below {@code below}. */
  public List<Finding> checkRange(Values fields, long from, long below) {
    if (!fields.has(field) || whole(fields) >= from && whole(fields) < below) {
      return List.of();
    }
    Text range =
        whole(fields) < from
            ? Text.of("このプランは {0} 以上が対象です", "the plan is for {0} or more", Quantity.of(from, unit))
            : Text.of(
                "このプランは {0} 未満が対象です", "the plan is for less than {0}", Quantity.of(below, unit));
    return List.of(Findings.ineligible(field, range));
  }
}
