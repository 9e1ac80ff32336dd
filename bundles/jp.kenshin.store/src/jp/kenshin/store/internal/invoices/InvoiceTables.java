package jp.kenshin.store.internal.invoices;

import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** Invoices. That one no longer counts is a row of its own, so the invoice itself never changes. */
record InvoiceTables(Sql sql) implements InvoiceStore {
  private static final String IS_CURRENT =
      "NOT EXISTS (SELECT 1 FROM invoice_withdrawal w WHERE w.invoice_no = i.invoice_no)";
  private static final String UNREVIEWED =
      " AND flagged AND NOT EXISTS (SELECT 1 FROM invoice_review r WHERE r.invoice_no = i.invoice_no)";
  private static final String STANDING =
      "SELECT " + InvoiceRows.COLUMNS + ", " + IS_CURRENT + " FROM invoice i WHERE contract_id = ";
  private static final String WITHDRAW =
      "INSERT INTO invoice_withdrawal (invoice_no, withdrawn) VALUES (?, ?)";

  @Override
  public void add(List<ExplainedInvoice> invoices) {
    sql.batch(InvoiceRows.INSERT, invoices, one -> InvoiceRows.write(one.invoice()));
    sql.batch(
        "INSERT INTO invoice_explanation (invoice_no, explanation) VALUES (?, ?)",
        invoices,
        one -> Sql.row(one.invoice().number().toString(), one.packedExplanation()));
    for (ExplainedInvoice one : invoices) {
      Invoice.Replacement replaces = one.invoice().replaces();
      if (replaces != null) {
        cancel(replaces.old(), one.invoice().issued());
      }
    }
  }

  @Override
  public void cancel(InvoiceNumber number, LocalDate day) {
    sql.update(WITHDRAW, number.toString(), day);
  }

  @Override
  public Optional<Standing> find(InvoiceNumber number) {
    return sql.first(
        STANDING + "? AND first_day = ? AND revision = ?",
        InvoiceTables::standing,
        number.contractId(),
        number.first(),
        number.revision());
  }

  @Override
  public List<Standing> since(Collection<String> contractIds, LocalDate day) {
    return sql.forKeys(
        STANDING + "{key} AND first_day >= ? ORDER BY contract_id, first_day, revision",
        contractIds,
        InvoiceTables::standing,
        day);
  }

  @Override
  public List<ExplainedInvoice> explain(List<Invoice> invoices) {
    Map<String, String> packed = new HashMap<>();
    sql.forKeys(
            "SELECT invoice_no, explanation FROM invoice_explanation WHERE invoice_no = {key}",
            invoices.stream().map(invoice -> invoice.number().toString()).toList(),
            row -> Map.entry(row.text(), row.text()))
        .forEach(entry -> packed.put(entry.getKey(), entry.getValue()));
    return invoices.stream()
        .map(
            invoice ->
                new ExplainedInvoice(invoice, packed.getOrDefault(invoice.number().toString(), "")))
        .toList();
  }

  @Override
  public Rows<Invoice> current(@Nullable YearMonth month) {
    return rows(month, "");
  }

  @Override
  public Rows<Invoice> unreviewed(@Nullable YearMonth month) {
    return rows(month, UNREVIEWED);
  }

  @Override
  public void markReviewed(InvoiceNumber number, String user, LocalDate day) {
    if (sql.number("SELECT COUNT(*) FROM invoice_review WHERE invoice_no = ?", number.toString())
        == 0) {
      sql.update(
          "INSERT INTO invoice_review (invoice_no, reviewed_by, reviewed) VALUES (?, ?, ?)",
          number.toString(),
          user,
          day);
    }
  }

  @Override
  public MonthTotal total(YearMonth month) {
    long flagged = unreviewed(month).count();
    return sql.list(
            "SELECT COUNT(*), SUM(total) FROM invoice i WHERE bill_month = ? AND " + IS_CURRENT,
            row -> new MonthTotal(row.number(), row.yen(), flagged),
            month)
        .get(0);
  }

  @Override
  public Optional<YearMonth> latestMonth() {
    return sql.first(
        "SELECT bill_month FROM invoice WHERE bill_month = (SELECT MAX(bill_month) FROM invoice) LIMIT 1",
        Row::month);
  }

  @Override
  public long count() {
    return sql.number("SELECT COUNT(*) FROM invoice");
  }

  private Rows<Invoice> rows(@Nullable YearMonth month, String condition) {
    String source = "invoice i WHERE " + IS_CURRENT + condition;
    return month == null
        ? sql.rows(
            InvoiceRows.COLUMNS, source, "contract_id, first_day, revision", InvoiceRows::read)
        : sql.rows(
            InvoiceRows.COLUMNS,
            source + " AND bill_month = ?",
            "bill_month, contract_id, first_day",
            InvoiceRows::read,
            month);
  }

  private static Standing standing(Row row) throws SQLException {
    return new Standing(InvoiceRows.read(row), row.yes());
  }
}
