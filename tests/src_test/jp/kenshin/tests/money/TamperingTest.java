package jp.kenshin.tests.money;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.office.books.Closings;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.tests.support.Backend;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes the test's own database behind the office's back, and expects verify to notice. */
class TamperingTest {
  private Desk desk;
  private Connection database;

  @BeforeEach
  void keepSomeBooks(@TempDir Path folder) throws SQLException {
    desk = new Desk(folder);
    Invoice may = desk.bill("FBIT", "2025-05", 40_150);
    desk.pay("FBIT", "2025-05-27", 40_150);
    desk.pay("SMILE", "2025-05-27", 500);
    desk.get(Closings.class).close(on("2025-06-01"), YearMonth.of(2025, 5));
    desk.correct(may, Correction.REISSUE, "2025-06-10", 44_000);
    desk.bill("SOLAR", "2025-06", 3_000);
    desk.pay("SOLAR", "2025-06-10", 1_000);
    database = Backend.connect(desk.office().office().location());
  }

  @AfterEach
  void close() throws SQLException {
    database.close();
    desk.close();
  }

  @Test
  void aChangeToAnyColumnIsFound() throws SQLException {
    for (String table :
        List.of("ledger_entry", "ledger_head", "books_closing", "invoice", "invoice_explanation")) {
      try (Statement query = database.createStatement();
          ResultSet none = query.executeQuery("SELECT * FROM " + table)) {
        ResultSetMetaData columns = none.getMetaData();
        for (int at = 1; at <= columns.getColumnCount(); at++) {
          String column = columns.getColumnName(at);
          String changed =
              switch (columns.getColumnType(at)) {
                case Types.VARCHAR -> "'x' || " + column;
                case Types.BOOLEAN, Types.BIT -> "NOT " + column;
                case Types.DATE -> column + " + INTERVAL '1' DAY";
                default -> column + " + 100";
              };
          assertThat(faultsAfter(table, "UPDATE " + table + " SET " + column + " = " + changed))
              .as(table + "." + column)
              .isNotEmpty();
        }
      }
    }
  }

  @Test
  void eachKindOfDamageIsNamed() throws SQLException {
    String payment = " WHERE contract_id = 'SOLAR' AND seq = 2";
    assertThat(faultsAfter("ledger_entry", "UPDATE ledger_entry SET amount = -3000" + payment))
        .containsExactly("Entry #2 does not balance: -3,000 is not -1,000 + 0");
    assertThat(
            faultsAfter(
                "ledger_entry", "UPDATE ledger_entry SET amount = -3000, net = -3000" + payment))
        .containsExactly("Entry #2 was altered");
    assertThat(faultsAfter("ledger_entry", "DELETE FROM ledger_entry" + payment))
        .containsExactly("Entry #2 was deleted");
    assertThat(
            faultsAfter(
                "ledger_entry", "DELETE FROM ledger_entry WHERE contract_id = 'SOLAR' AND seq = 1"))
        .containsExactly(
            "Entry #1 was deleted", "The invoice SOLAR-20250501-1 is not in the ledger");
    assertThat(faultsAfter("invoice", "UPDATE invoice SET total = 1 WHERE contract_id = 'SOLAR'"))
        .containsExactly("The invoice SOLAR-20250501-1 was altered");
    assertThat(faultsAfter("invoice", "DELETE FROM invoice WHERE contract_id = 'SOLAR'"))
        .containsExactly("The invoice SOLAR-20250501-1 was deleted");
    assertThat(faultsAfter("invoice_withdrawal", "DELETE FROM invoice_withdrawal"))
        .containsExactly(
            "The ledger and the invoices disagree on whether FBIT-20250401-1 still counts");
    assertThat(faultsAfter("books_closing", "DELETE FROM books_closing"))
        .containsExactly("The last closing was deleted or altered");
  }

  @Test
  void aWholeChainDeletedFromAClosedMonthIsFound() throws SQLException {
    run(
        "DELETE FROM ledger_entry WHERE contract_id = 'SMILE'; DELETE FROM ledger_head WHERE contract_id = 'SMILE'");
    assertThat(desk.faults())
        .containsExactly("The entries through 2025-05 changed after it was closed (4 then, 3 now)");
  }

  @Test
  void nothingIsPostedOnADamagedChain() throws SQLException {
    run("DELETE FROM ledger_entry WHERE contract_id = 'SOLAR' AND seq = 2");
    assertThatThrownBy(() -> desk.pay("SOLAR", "2025-06-11", 1)).hasMessageContaining("damaged");
  }

  /** Damages a table, verifies, and puts the table back. */
  private List<String> faultsAfter(String table, String damage) throws SQLException {
    assertThat(desk.faults()).isEmpty();
    run("CREATE TABLE saved AS SELECT * FROM " + table + "; " + damage);
    List<String> faults = desk.faults();
    run(
        "DELETE FROM "
            + table
            + "; INSERT INTO "
            + table
            + " SELECT * FROM saved; DROP TABLE saved");
    return faults;
  }

  private void run(String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(sql);
    }
  }
}
