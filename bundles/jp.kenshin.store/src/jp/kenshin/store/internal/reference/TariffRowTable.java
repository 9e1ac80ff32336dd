package jp.kenshin.store.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.office.catalogue.TariffTableStore;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** The rows of the tables that tariff sets declare. */
record TariffRowTable(Sql sql) implements TariffTableStore {
  private static final String ONE =
      " FROM tariff_row WHERE tariff_set = ? AND table_name = ? AND row_key = ?";

  @Override
  public Tables of(String set) {
    Map<String, List<Values>> rows = new HashMap<>();
    sql.list(
            "SELECT table_name, fields FROM tariff_row WHERE tariff_set = ? ORDER BY table_name, row_key",
            row -> Map.entry(row.text(), row.values()),
            set)
        .forEach(
            row ->
                rows.computeIfAbsent(row.getKey(), unused -> new ArrayList<>())
                    .add(row.getValue()));
    return new Tables(rows);
  }

  @Override
  public Optional<Values> find(String set, String table, String key) {
    return sql.first("SELECT fields" + ONE, Row::values, set, table, key);
  }

  @Override
  public void put(String set, String table, String key, Values row, long importId) {
    sql.update("DELETE" + ONE, set, table, key);
    sql.update(
        "INSERT INTO tariff_row (tariff_set, table_name, row_key, fields, import_id) VALUES (?, ?, ?, ?, ?)",
        set,
        table,
        key,
        row,
        importId);
  }
}
