package jp.kenshin.kernel.demand;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.charge.Findings;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** A second feed that is paid for whether it is used or not (予備電力). */
public enum Reserve implements Coded {
  LINE(Text.of("予備線", "Reserve line")),
  SOURCE(Text.of("予備電源", "Reserve source"));

  public static final Field KIND =
      Field.choice("reserve", "予備電力", "reserve", List.of(Choice.of(LINE), Choice.of(SOURCE)));
  public static final Field OWN_POWER =
      Field.of("reserve_kw", "予備電力の契約電力", "reserve's own power (kW)", FieldType.DECIMAL)
          .between("1", "1000000");

  private final Text label;

  Reserve(Text label) {
    this.label = label;
  }

  public static Optional<Reserve> of(Values fields) {
    return fields.find(KIND).map(code -> "line".equals(code) ? LINE : SOURCE);
  }

  /** Refuses a reserve's power without a reserve. */
  public static List<Finding> check(Values fields) {
    return fields.has(OWN_POWER) && !fields.has(KIND)
        ? List.of(Findings.neededWith(KIND, OWN_POWER))
        : List.of();
  }

  /** Price × the contract power or the reserve's own, with no power factor and no halving. */
  public MonthlyCharge charge(Values fields, Kw contractPower, Price price, Clause clause) {
    Kw power = fields.findDecimal(OWN_POWER).map(Kw::rounded).orElse(contractPower);
    return new MonthlyCharge(Line.of(LineKind.RESERVE, label, power, price, clause));
  }

  @Override
  public Text label() {
    return label;
  }
}
