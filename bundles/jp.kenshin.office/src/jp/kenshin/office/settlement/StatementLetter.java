package jp.kenshin.office.settlement;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Letterhead;
import jp.kenshin.office.documents.Section;
import jp.kenshin.office.documents.Table;
import jp.kenshin.office.documents.TaxSummary;
import jp.kenshin.office.documents.Written;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.steps.Dossier;

/** Sets out a closing statement, or a quote for one, as a document. */
public final class StatementLetter {
  private static final List<Table.Column> COLUMNS =
      List.of(
          Table.Column.text("内容", "Item", 4),
          Table.Column.detail("計算・条項", "Arithmetic and clause", 6),
          Table.Column.number("金額", "Amount", 2));

  private StatementLetter() {}

  public static Document of(Document head, Dossier dossier, Statement statement) {
    Document letter =
        body(
            head.saying(
                Text.of(
                    "ご利用ありがとうございました。ご契約の終了に伴い、次のとおり精算いたします。",
                    "Thank you for your custom. This closes your account.")),
            dossier,
            statement);
    if (statement.balance().isPositive()) {
      Text kept =
          Text.of(
              "これまでのご請求は、それぞれのお支払期日のままです。期日を過ぎた分には延滞利息がかかることがあります。",
              "Earlier bills keep their own due dates, and those that are overdue may bear interest.");
      letter = letter.with(new Section.Notes(Text.EMPTY, List.of(kept)));
      for (Section section :
          new Letterhead(dossier.tx()).howToTransfer(dossier.contract(), head.issued())) {
        letter = letter.with(section);
      }
    }
    return letter;
  }

  public static Document quote(Dossier dossier, Statement statement) {
    String number = dossier.id() + "-quote-" + dossier.contract().end();
    Document head =
        new Letterhead(dossier.tx())
            .letter(
                dossier.contract(),
                number,
                dossier.today(),
                Text.of("解約精算のお見積り", "Quote for leaving"));
    return body(
        head.marked(Text.of("概算", "Estimate"))
            .saying(
                Text.of(
                    "これは概算であり、請求書ではありません。実際の額は終了日までのご使用量で決まります。",
                    "This is an estimate and no invoice. The real sums depend on your use up to the end day.")),
        dossier,
        statement);
  }

  private static Document body(Document head, Dossier dossier, Statement statement) {
    Ending ending = Closing.ending(dossier);
    Yen balance = statement.balance();
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                new Figure(statement.balanceLabel(), Written.yen(balance.max(balance.negate())))));
    if (statement.returned().isPositive()) {
      figures.add(Figure.of("保証金のご返還額", "Deposit returned", statement.returned()));
    }
    if (head.mark().isEmpty()) {
      statement.due().ifPresent(due -> figures.add(Figure.of("お支払期日", "Due by", due)));
    }
    figures.add(Figure.of("契約終了日", "End day", ending.day()));
    List<Table.Row> account = rows(statement.account(), 1);
    account.add(Table.Row.total(statement.balanceLabel(), Text.EMPTY, Written.yen(balance)));
    List<Figure> facts =
        List.of(
            Figure.of("供給地点特定番号", "Supply point", dossier.contract().supplyPoint().number()),
            Figure.of("供給開始日", "Start", dossier.contract().start()));
    return head.headlining(figures.toArray(Figure[]::new))
        .with(new Section.Facts(Text.of("ご契約", "The contract"), facts))
        .with(new Table(Text.of("精算の明細", "Your account"), COLUMNS, account))
        .with(new Table(Text.of("保証金", "Your deposit"), COLUMNS, rows(statement.deposit(), -1)))
        .with(tax(statement));
  }

  private static List<Table.Row> rows(List<Statement.Item> items, int sign) {
    List<Table.Row> rows = new ArrayList<>();
    items.forEach(
        item ->
            rows.add(
                Table.Row.of(item.label(), item.basis(), Written.yen(item.amount().times(sign)))));
    return rows;
  }

  /** Of the settlement's own charges; each bill has shown its own tax. */
  private static Table tax(Statement statement) {
    TaxSummary summary = new TaxSummary();
    for (Entry entry : statement.posted()) {
      if (entry.effect() == Effect.CHARGE && entry.taxRate().points().signum() > 0) {
        summary.taxed(entry.taxRate(), entry.amount(), entry.tax());
      } else if (entry.effect() == Effect.CHARGE) {
        summary.untaxed(entry.amount());
      }
    }
    Table table = summary.table();
    return new Table(
        Text.of("精算に伴うご請求の税率別内訳", "Tax in the closing charges"), table.columns(), table.rows());
  }
}
