package jp.kenshin.kernel.rate;

import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.field.Values;

/** The rows that the operator has supplied to one tariff set, by table name. */
public record Tables(Map<String, List<Values>> rowsByTable) {
  public static final Tables NONE = new Tables(Map.of());

  public List<Values> rows(TableType type) {
    return rowsByTable.getOrDefault(type.name(), List.of());
  }
}
