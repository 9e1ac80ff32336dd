package jp.kenshin.office.invoices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;

/**
 * An invoice, laid out to be explained to a customer.
 *
 * @param earlier the explanation of the invoice that it replaced, if any
 */
public record InvoiceView(
    Invoice invoice, boolean isCurrent, Explanation explanation, Optional<Explanation> earlier) {
  /** A line's amount in the revision before and in this one. */
  public record LineChange(Text label, Amount before, Amount after) {}

  private static final Columns<InvoiceLine> LINES =
      Columns.of(InvoiceLine.class)
          .words("item", "項目", "Item", InvoiceLine::label)
          .decimal("quantity", "数量", "Quantity", InvoiceLine::quantity)
          .text("unit", "単位", "Unit", InvoiceLine::unit)
          .cell(
              "price",
              "単価",
              "Price",
              Cell.Kind.NUMBER,
              line ->
                  new Cell(
                      Cell.Kind.NUMBER,
                      line.price().decimal().toPlainString(),
                      Text.plain(line.price().toString())))
          .decimal("amount", "金額", "Amount", line -> line.amount().decimal())
          .words("clause", "条項", "Clause", InvoiceLine::clause)
          .words("arithmetic", "計算", "Arithmetic", InvoiceLine::working)
          .words("note", "備考", "Note", InvoiceLine::note)
          .coded("kind", "区分", "Kind", InvoiceLine::kind);
  private static final Columns<LineChange> CHANGES =
      Columns.of(LineChange.class)
          .words("item", "項目", "Item", LineChange::label)
          .decimal("before", "訂正前", "Before", change -> change.before().decimal())
          .decimal("after", "訂正後", "After", change -> change.after().decimal())
          .decimal(
              "difference",
              "差額",
              "Difference",
              change -> change.after().minus(change.before()).decimal());

  public Listing<InvoiceLine> lines() {
    return LINES.list(explanation.lines());
  }

  /** Who and what the invoice is for, a line each. */
  public List<Text> heading() {
    RatedOn rated = invoice.ratedOn();
    List<Text> lines = new ArrayList<>();
    lines.add(
        Text.of(
            "請求 {0}　{1} 月分　{2}",
            "Invoice {0}, {1}, {2}",
            invoice.number(),
            invoice.billMonth(),
            invoice.addressee().name()));
    lines.add(
        Text.of(
            "{0}（{1}、{2}エリア、料金セット {3}）",
            "{0} ({1}, {2} area, tariff version {3})",
            rated.planName(),
            rated.plan(),
            rated.point().area(),
            rated.version()));
    lines.add(
        Text.of(
            "{0}（{1} 日）　{2}　発行 {3}　支払期日 {4}",
            "{0} ({1} days), {2}; issued {3}, due {4}",
            invoice.days(),
            invoice.days().count(),
            invoice.totals().kwh(),
            invoice.issued(),
            invoice.due()));
    Demand demand = invoice.totals().demand();
    if (demand != null) {
      lines.add(
          Text.of(
              "契約電力 {0}　最大需要電力 {1}　力率 {2}",
              "Contract power {0}, maximum demand {1}, power factor {2}",
              demand.contractPower(),
              demand.maximum(),
              Objects.toString(demand.powerFactor(), "-")));
    }
    Invoice.Replacement replaces = invoice.replaces();
    if (replaces != null) {
      lines.add(Text.of("{0} の訂正（{1}）", "Corrects {0} ({1})", replaces.old(), replaces.how()));
    }
    if (!isCurrent) {
      lines.add(Text.of("この請求は訂正または取消されています", "This invoice has been corrected or cancelled"));
    }
    return lines;
  }

  /** How the lines make the total, and the tax in it. */
  public List<Text> footing() {
    return List.of(
        Text.of(
            "合計 {0} → {1} 円（円未満切捨て）",
            "Sum of the lines {0} → total {1} yen (cut to the yen)",
            explanation.sum(),
            invoice.total()),
        Text.of(
            "うち消費税（{0}）: {1}",
            "Tax included ({0}): {1}",
            invoice.totals().taxRate(),
            Tax.inside(invoice.total(), invoice.totals().taxRate()).explain(Rounding.CUT_TO_YEN)));
  }

  /** The lines that differ from the revision before; none for a first revision. */
  public Listing<LineChange> changes() {
    Map<Text, LineChange> byLabel = new LinkedHashMap<>();
    earlier.ifPresent(
        old -> {
          explanation
              .lines()
              .forEach(
                  line -> add(byLabel, new LineChange(line.label(), Amount.ZERO, line.amount())));
          old.lines()
              .forEach(
                  line -> add(byLabel, new LineChange(line.label(), line.amount(), Amount.ZERO)));
        });
    return CHANGES.list(
        byLabel.values().stream()
            .filter(change -> !change.before().equals(change.after()))
            .toList());
  }

  private static void add(Map<Text, LineChange> byLabel, LineChange change) {
    byLabel.merge(
        change.label(),
        change,
        (one, other) ->
            new LineChange(
                one.label(), one.before().plus(other.before()), one.after().plus(other.after())));
  }
}
