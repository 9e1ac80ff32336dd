package jp.kenshin.office.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.Explanation;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceLine;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.invoices.RatedOn;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Supplies;
import jp.kenshin.office.receivables.Carried;

/**
 * Composes a qualified invoice (適格請求書) or its correction from what was stored when it was issued.
 * It asks no tariff, so it works after the bundle is gone.
 *
 * @param history the contract's invoices of the chart's months, withdrawn ones too
 */
record InvoiceDocument(
    Invoice invoice,
    Explanation explanation,
    Carried carried,
    Supplies supplies,
    List<InvoiceStore.Standing> history) {

  static final List<Table.Column> LINES =
      List.of(
          Table.Column.text("項目", "Item", 33),
          Table.Column.detail("計算式・内容", "Working", 39),
          Table.Column.detail("約款", "Clause", 14),
          Table.Column.number("金額（円）", "Yen", 14));

  Document compose(Party issuer, Party recipient, List<Section> howToPay) {
    AccountStatement statement = new AccountStatement(invoice, carried, supplies);
    Text title =
        invoice.replaces() == null
            ? Text.of("電気料金請求書", "Electricity invoice")
            : Text.of("電気料金請求書（訂正）", "Corrected invoice");
    Document document =
        Document.of(invoice.number().toString(), invoice.issued(), title, issuer, recipient)
            .marked(Text.of("適格請求書", "Qualified invoice"))
            .saying(greeting())
            .headlining(keyFigures())
            .with(supply())
            .with(lines(statement.hasOtherTaxedCharges()));
    if (!isAdjustment()) {
      document = document.with(statement.extras()).with(statement.restated());
    }
    Section sum = isAdjustment() ? difference() : statement.sum();
    Section chart = UsageChart.of(invoice, history);
    Section notes = new Section.Notes(Text.of("お知らせ", "Notes"), notes());
    // A household's bars fit half the page; a factory's figures need all of it.
    return invoice.ratedOn().voltage() == Voltage.LV
        ? document.with(
            new Section.Beside(List.of(sum, statement.tax(), notes), join(howToPay, chart)))
        : document
            .with(new Section.Beside(List.of(sum, statement.tax()), join(howToPay, notes)))
            .with(chart);
  }

  private static List<Section> join(List<Section> first, Section last) {
    return Stream.concat(first.stream(), Stream.of(last)).toList();
  }

  /** Whether this is a correction whose difference goes on the next invoice. */
  boolean isAdjustment() {
    return carried.invoice().effect() == Effect.ADJUSTMENT;
  }

  /** Whether something of an earlier invoice is still unpaid. */
  boolean carriesDebt() {
    return !isAdjustment()
        && carried.amountDue().isPositive()
        && carried.earlierBalance().compareTo(carried.paid()) > 0;
  }

  private List<Text> notes() {
    List<Text> notes = new ArrayList<>(explanation.notes());
    if (carriesDebt() && invoice.replaces() == null) {
      notes.add(
          Text.of(
              "前回までの残高のお支払期日は、それぞれの請求書のとおりです。すでにお支払済みの場合は、その分を除いた額で結構です。",
              "The earlier balance keeps its own due date. If you have paid it since, please leave it out."));
    }
    return notes;
  }

  private Text greeting() {
    Invoice.Replacement replaces = invoice.replaces();
    if (replaces == null) {
      return Text.of(
          "毎度ご利用いただきありがとうございます。{0}の電気料金を、下記のとおりご請求いたします。",
          "Thank you for your custom. This is your electricity bill for {0}.",
          Written.billMonth(invoice.billMonth()));
    }
    return isAdjustment()
        ? Text.of(
            "請求書 No. {0} の内容を下記のとおり訂正いたします。ご迷惑をおかけして申し訳ございません。",
            "We are sorry to have to correct invoice no. {0}, as follows.", replaces.old())
        : Text.of(
            "請求書 No. {0} を取り消し、下記のとおり訂正いたします。お支払済みの金額は充当しております。ご迷惑をおかけして申し訳ございません。",
            "We are sorry to have to cancel invoice no. {0}. This one replaces it,"
                + " and what you have paid counts toward it.",
            replaces.old());
  }

  private Figure[] keyFigures() {
    Figure month = Figure.of("ご請求月", "Bill month", Written.billMonth(invoice.billMonth()));
    Figure usage = Figure.of("ご使用量", "Usage", invoice.totals().kwh().toString());
    return isAdjustment()
        ? new Figure[] {
          Figure.of("訂正による差額", "Difference", carried.invoice().amount()),
          Figure.of("ご精算", "Settled", Text.of("次回のご請求で調整", "on the next invoice")),
          month,
          usage
        }
        : new Figure[] {
          Figure.of("ご請求金額（税込）", "Amount due, with tax", carried.amountDue()),
          Figure.of("お支払期日", "Due date", invoice.due()),
          month,
          usage
        };
  }

  private Section supply() {
    RatedOn rated = invoice.ratedOn();
    List<Figure> facts = new ArrayList<>();
    facts.add(Figure.of("料金プラン", "Plan", rated.planName()));
    facts.add(Figure.of("供給地点特定番号", "Supply point", rated.point().number()));
    facts.add(
        Figure.of(
            "エリア・電圧",
            "Area, voltage",
            Text.of("{0}・{1}", "{0}, {1}", rated.point().area(), rated.voltage())));
    facts.add(Figure.of("ご使用期間", "Period", Written.period(invoice.days())));
    facts.add(Figure.of("ご使用日数", "Days", Text.of("{0} 日", "{0}", invoice.days().count())));
    Demand demand = invoice.totals().demand();
    if (demand == null) {
      facts.add(Figure.of("検針日", "Reading date", invoice.days().closing()));
    } else {
      Percent powerFactor = demand.powerFactor();
      facts.add(2, Figure.of("契約電力", "Contract power", demand.contractPower().toString()));
      facts.add(Figure.of("最大需要電力", "Maximum demand", demand.maximum().toString()));
      facts.add(Figure.of("力率", "Power factor", Objects.toString(powerFactor, "―")));
    }
    return new Section.Facts(Text.of("ご契約とご使用の内容", "Your supply"), facts);
  }

  private Table lines(boolean hasOtherTax) {
    List<Table.Row> rows = new ArrayList<>();
    for (InvoiceLine line : explanation.lines()) {
      Text working =
          line.rounding().isEmpty()
              ? Text.plain(line.arithmetic())
              : Text.of("{0}（{1}）", "{0} ({1})", line.arithmetic(), line.rounding());
      rows.add(
          Table.Row.of(
              line.label(),
              Text.join("\n", List.of(working, line.note())),
              line.clause(),
              Text.plain(line.amount().toString())));
    }
    rows.add(
        Table.Row.total(
            Text.of("電気料金（税込）", "Electricity, with tax"),
            Text.of("合計 {0}（円未満切捨て）", "{0} (cut to the yen)", explanation.sum()),
            Text.EMPTY,
            Text.plain(invoice.total().toString())));
    // The law allows one rounding for each rate, which with other charges is the tax table's.
    rows.add(
        Table.Row.of(
            hasOtherTax
                ? Text.of("うち消費税等相当額（参考）", "of which tax, for reference")
                : Text.of("うち消費税等相当額", "of which tax"),
            Text.of(
                "{0}（{1}）",
                "{0} ({1})",
                Tax.inside(invoice.total(), invoice.totals().taxRate()).toString(),
                Rounding.CUT_TO_YEN),
            Text.EMPTY,
            Text.plain(invoice.tax().toString())));
    return new Table(Text.of("電気料金の明細", "Charges"), LINES, rows);
  }

  private Section difference() {
    Yen difference = carried.invoice().amount();
    return new Section.Facts(
        Text.of("訂正の内容", "The correction"),
        List.of(
            Figure.of("訂正前の電気料金", "Before", invoice.total().minus(difference)),
            Figure.of("訂正後の電気料金", "After", invoice.total()),
            Figure.of("差額", "Difference", difference)));
  }
}
