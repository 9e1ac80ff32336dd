package jp.kenshin.store.internal.ledger;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jp.kenshin.office.ledger.TaxedMarks;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** A row for each marked contract. */
record TaxedMarkTable(Sql sql) implements TaxedMarks {
  private static final String DELETE = "DELETE FROM taxed_mark WHERE contract_id = ?";

  @Override
  public void mark(String contractId) {
    sql.update(DELETE, contractId);
    sql.update("INSERT INTO taxed_mark (contract_id) VALUES (?)", contractId);
  }

  @Override
  public Set<String> take(Collection<String> contractIds) {
    List<String> marked =
        sql.forRareKeys(
            "SELECT contract_id FROM taxed_mark WHERE contract_id = {key}",
            contractIds,
            Row::text,
            id -> id);
    sql.batch(DELETE, marked, id -> Sql.row(id));
    return new TreeSet<>(marked);
  }
}
