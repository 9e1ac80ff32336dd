package jp.kenshin.store.internal.ledger;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.ledger.Dues;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** A head as a row. Its dues are one column, such as {@code 2025-06-30=4100 2025-07-31=3980}. */
final class HeadRows {
  static final String COLUMNS =
      "h.contract_id, h.seq, h.hash, h.balance, h.deposit, h.dues, h.undated, h.earliest_due";
  static final String BY_KEY =
      "SELECT "
          + COLUMNS
          + " FROM ledger_head h WHERE h.contract_id = {key} ORDER BY h.contract_id";
  static final String INSERT =
      "INSERT INTO ledger_head (seq, hash, balance, deposit, dues, undated, earliest_due,"
          + " contract_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?)";
  static final String UPDATE =
      "UPDATE ledger_head SET seq = ?, hash = ?, balance = ?, deposit = ?, dues = ?, undated = ?,"
          + " earliest_due = ? WHERE contract_id = ?";

  private HeadRows() {}

  static Sql.Parameters write(Head head) {
    StringJoiner dues = new StringJoiner(" ");
    head.dues().byDate().forEach((day, open) -> dues.add(day + "=" + open.value()));
    return Sql.row(
        head.seq(),
        head.hash(),
        head.balance(),
        head.deposit(),
        dues.toString(),
        head.dues().undated(),
        head.dues().earliest(),
        head.contractId());
  }

  static Head read(Row row) throws SQLException {
    return new Head(row.text(), row.integer(), row.text(), row.yen(), row.yen(), dues(row));
  }

  private static Dues dues(Row row) throws SQLException {
    SortedMap<LocalDate, Yen> byDate = new TreeMap<>();
    for (String due : row.text().split(" ")) {
      if (!due.isEmpty()) {
        byDate.put(dayOf(due), Yen.of(Long.parseLong(due, 11, due.length(), 10)));
      }
    }
    Dues dues = new Dues(byDate, row.yen());
    if (!Objects.equals(dues.earliest(), row.dateOrNull())) {
      throw new IllegalStateException("A head's earliest due date is not among its dues");
    }
    return dues;
  }

  /** LocalDate.parse would be a twentieth of the time that posting an invoice takes. */
  private static LocalDate dayOf(String due) {
    return LocalDate.of(
        Integer.parseInt(due, 0, 4, 10),
        Integer.parseInt(due, 5, 7, 10),
        Integer.parseInt(due, 8, 10, 10));
  }
}
