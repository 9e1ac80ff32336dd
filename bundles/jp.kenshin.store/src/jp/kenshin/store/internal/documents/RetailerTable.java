package jp.kenshin.store.internal.documents;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import jp.kenshin.office.retailers.Retailer;
import jp.kenshin.office.retailers.RetailerStore;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** One row for each tariff set. */
record RetailerTable(Sql sql) implements RetailerStore {
  @Override
  public Optional<Retailer> find(String set) {
    return sql.first("SELECT fields FROM retailer WHERE tariff_set = ?", RetailerTable::read, set);
  }

  @Override
  public List<Retailer> all() {
    return sql.list("SELECT fields FROM retailer ORDER BY tariff_set", RetailerTable::read);
  }

  @Override
  public void put(Retailer retailer, long importId) {
    sql.update("DELETE FROM retailer WHERE tariff_set = ?", retailer.set());
    sql.update(
        "INSERT INTO retailer (tariff_set, fields, import_id) VALUES (?, ?, ?)",
        retailer.set(),
        retailer.values(),
        importId);
  }

  private static Retailer read(Row row) throws SQLException {
    return new Retailer(row.values());
  }
}
