package jp.kenshin.store.internal.ledger;

import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.migration.OldBill;
import jp.kenshin.office.migration.OldBillStore;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** The old system's bills. */
final class OldBillTable implements OldBillStore {
  private static final String SELECT =
      "SELECT contract_id, bill_month, total, kwh FROM old_bill WHERE bill_month = ?";

  private final Sql sql;

  OldBillTable(Sql sql) {
    this.sql = sql;
  }

  @Override
  public Optional<OldBill> find(String contractId, YearMonth month) {
    return sql.first(SELECT + " AND contract_id = ?", OldBillTable::read, month, contractId);
  }

  @Override
  public void put(OldBill bill) {
    Kwh kwh = bill.kwh();
    sql.update(
        "DELETE FROM old_bill WHERE bill_month = ? AND contract_id = ?",
        bill.billMonth(),
        bill.contractId());
    sql.update(
        "INSERT INTO old_bill (contract_id, bill_month, total, kwh) VALUES (?, ?, ?, ?)",
        bill.contractId(),
        bill.billMonth(),
        bill.total(),
        kwh == null ? null : kwh.value());
  }

  @Override
  public List<OldBill> of(YearMonth month) {
    return sql.list(SELECT + " ORDER BY contract_id", OldBillTable::read, month);
  }

  private static OldBill read(Row row) throws SQLException {
    String contractId = row.text();
    YearMonth month = row.month();
    Yen total = row.yen();
    Long kwh = row.numberOrNull();
    return new OldBill(contractId, month, total, kwh == null ? null : new Kwh(kwh));
  }
}
