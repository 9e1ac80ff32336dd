package jp.kenshin.office.documents;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Supplies;
import jp.kenshin.office.receivables.Carried;

/** The part of an invoice that comes from the ledger: what else is asked for, and the sum due. */
record AccountStatement(Invoice invoice, Carried carried, Supplies supplies) {
  /** Interest, fees, credits and corrections, each with its arithmetic. */
  Table extras() {
    return table(Text.of("その他のご請求・調整", "Other charges and credits"), carried.extras());
  }

  /** Those of the invoices that this one cancels. They are in the earlier balance already. */
  Table restated() {
    return table(
        Text.of(
            "取り消した請求書のその他のご請求（前回までの残高に含みます）",
            "Other charges of the cancelled invoice (in the earlier balance)"),
        supplies.restated());
  }

  Table sum() {
    List<Table.Row> rows = new ArrayList<>();
    rows.add(row("前回までの残高", "Earlier balance", carried.earlierBalance()));
    rows.add(row("ご入金額", "Payments received", carried.paid().negate()));
    rows.add(row("今回の電気料金", "Electricity", carried.invoice().amount()));
    if (!carried.extras().isEmpty()) {
      Yen extras = carried.extras().stream().map(Entry::amount).reduce(Yen.ZERO, Yen::plus);
      rows.add(row("その他のご請求・調整", "Other charges and credits", extras));
    }
    if (carried.creditLeft().isPositive()) {
      rows.add(row("次回へ繰り越すお預り金", "Credit carried forward", carried.creditLeft()));
    }
    rows.add(Table.Row.total(Text.of("ご請求金額", "Amount due"), Written.yen(carried.amountDue())));
    return new Table(
        Text.of("ご請求金額の内訳", "Your account"),
        List.of(Table.Column.text("項目", "Item", 3), Table.Column.number("金額", "Amount", 2)),
        rows);
  }

  /** The tax is worked once for each rate, on the electricity and the other supplies together. */
  Table tax() {
    SortedMap<BigDecimal, Yen> totals = new TreeMap<>();
    totals.put(invoice.totals().taxRate().points(), invoice.total());
    TaxSummary summary = new TaxSummary();
    for (Entry entry : supplies.all()) {
      if (entry.isTaxed()) {
        totals.merge(entry.taxRate().points(), entry.amount(), Yen::plus);
      } else {
        summary.untaxed(entry.amount());
      }
    }
    totals.forEach(
        (points, total) ->
            summary.taxed(new Percent(points), total, Tax.includedIn(total, new Percent(points))));
    return summary.table();
  }

  boolean hasOtherTaxedCharges() {
    return supplies.all().stream().anyMatch(Entry::isTaxed);
  }

  private static Table table(Text title, List<Entry> entries) {
    List<Table.Row> rows = new ArrayList<>();
    for (Entry entry : entries) {
      Memo memo = entry.memo();
      // Why a debt was written off or sold is the retailer's own business.
      rows.add(
          entry.effect() == Effect.RELEASE
              ? Table.Row.of(
                  Text.of("残高の調整", "Balance adjusted"), Text.EMPTY, Text.EMPTY, yen(entry))
              : Table.Row.of(Written.entry(entry), memo.detail(), memo.clause(), yen(entry)));
    }
    return new Table(title, InvoiceDocument.LINES, rows);
  }

  private static Table.Row row(String ja, String en, Yen amount) {
    return Table.Row.of(Text.of(ja, en), Written.yen(amount));
  }

  private static Text yen(Entry entry) {
    return Text.plain(entry.amount().toString());
  }
}
