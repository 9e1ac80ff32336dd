package jp.kenshin.kernel.rating;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * A kind of {@link SupplyEvent} that a tariff set lets a clerk record, such as a curtailment.
 *
 * @param lookBackMonths how many months of earlier half-hours rating needs where one occurs
 */
public record EventType(
    String name, Text label, Clause clause, List<Field> fields, int lookBackMonths)
    implements Labelled {}
