package jp.kenshin.store.internal.ledger;

import java.sql.SQLException;
import java.time.YearMonth;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Link;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Sale;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** An entry as a row. */
final class EntryRows {
  static final String COLUMNS =
      "contract_id, seq, booked, valued, kind, effect, counter, amount, net, tax, tax_rate,"
          + " reference, posting_key, concerns, reverses, due, channel, memo, bill_month, plan_id,"
          + " area, kwh, surcharge, subsidy_sen, invoice_digest, posted_by, hash";
  static final String INSERT =
      "INSERT INTO ledger_entry (" + COLUMNS + ") VALUES (?" + ", ?".repeat(26) + ")";
  static final String CHAINS =
      "SELECT "
          + COLUMNS
          + " FROM ledger_entry WHERE contract_id = {key} ORDER BY contract_id, seq";

  private EntryRows() {}

  static Sql.Parameters write(Link link) {
    Entry entry = link.entry();
    Sale sale = entry.sale();
    return Sql.row(
        entry.contractId(),
        entry.seq(),
        entry.date(),
        entry.valueDate(),
        entry.kind().code(),
        entry.effect().name(),
        entry.kind().counter(),
        entry.amount(),
        entry.net(),
        entry.tax(),
        entry.taxRate().points().stripTrailingZeros(),
        entry.reference(),
        entry.key(),
        entry.concerns(),
        entry.reverses(),
        entry.due(),
        entry.channel(),
        entry.memo().pack(),
        sale == null ? null : sale.billMonth(),
        sale == null ? null : sale.plan(),
        sale == null ? null : sale.area(),
        sale == null ? null : sale.kwh().value(),
        sale == null ? null : sale.surcharge(),
        sale == null ? null : sale.subsidy().sen(),
        sale == null ? null : sale.digest(),
        entry.user(),
        link.hash());
  }

  static Link link(Row row) throws SQLException {
    return new Link(entry(row), row.text());
  }

  static Entry entry(Row row) throws SQLException {
    return new Entry(
        row.text(),
        row.integer(),
        row.date(),
        row.date(),
        kind(row),
        row.yen(),
        row.yen(),
        row.yen(),
        new Percent(row.decimal()),
        row.text(),
        row.text(),
        row.integer(),
        row.integer(),
        row.dateOrNull(),
        row.coded(Channel.class),
        Memo.unpack(row.text()),
        sale(row),
        row.text());
  }

  static EntryKind kind(Row row) throws SQLException {
    return new EntryKind(row.text(), Effect.valueOf(row.text()), row.coded(LedgerAccount.class));
  }

  private static @Nullable Sale sale(Row row) throws SQLException {
    Long month = row.numberOrNull();
    if (month == null) {
      for (int column = 0; column < 6; column++) {
        if (row.textOrNull() != null) {
          throw new IllegalStateException("An entry has part of a sale");
        }
      }
      return null;
    }
    return new Sale(
        YearMonth.of(month.intValue() / 100, month.intValue() % 100),
        row.text(),
        row.coded(Area.class),
        new Kwh(row.number()),
        row.yen(),
        new Amount(row.number()),
        row.text());
  }
}
