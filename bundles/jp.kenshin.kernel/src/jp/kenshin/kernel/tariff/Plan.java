package jp.kenshin.kernel.tariff;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** One plan as it is offered in one area. */
public interface Plan extends Labelled {
  /** The word after the slash in {@code SET/PLAN}. */
  String id();

  Area area();

  Voltage voltage();

  /** The contract fields that the plan reads, each marked as required or not. */
  List<Field> fields();

  /** The prices in force on a day; empty where each contract has its own. */
  List<PriceRow> prices(LocalDate day);

  /** What speaks against these contract fields, beyond what each field checks by itself. */
  default List<Finding> check(Values fields) {
    return List.of();
  }

  /** Whether new applicants may choose the plan. */
  default boolean isOpen() {
    return true;
  }

  /** Whether the plan is for motive power (動力) alone, so that no lighting may run on it. */
  default boolean isForMotivePower() {
    return false;
  }

  /** What an applicant must meet beyond the fields, such as buying gas as well; or empty. */
  default Text condition() {
    return Text.EMPTY;
  }

  /** How many earlier bill months' demand rating needs. */
  default int lookBackMonths() {
    return 0;
  }

  /** The imported rates that the plan's bills need, beside the statutory ones. */
  default List<RateType> rates() {
    return List.of();
  }
}
