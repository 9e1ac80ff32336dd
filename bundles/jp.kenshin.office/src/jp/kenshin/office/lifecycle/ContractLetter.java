package jp.kenshin.office.lifecycle;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Section;
import jp.kenshin.office.documents.Table;
import jp.kenshin.office.documents.Written;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Histories;
import jp.kenshin.office.steps.Taken;

/** States a contract's plan, prices and main terms, for the documents around its signing. */
public record ContractLetter(Dossier dossier, Contract contract) {
  public Document beforeSigning(Document head) {
    return body(
        head.saying(
            Text.of(
                "お申込みの契約の主な供給条件は次のとおりです。ご契約の前にお読みください。",
                "These are the main terms of the contract that you applied for. Please read them before you sign.")));
  }

  public Document afterSigning(Document head) {
    return body(
        head.saying(
            Text.of(
                "{0}に次の内容でご契約が成立しました。",
                "Your contract was made on {0}, on these terms.", Written.date(head.issued()))));
  }

  private Document body(Document head) {
    ContractVersion version = contract.on(contract.start());
    Plan plan = dossier.tx().plans().require(version.plan(), contract.area());
    List<Figure> facts = new ArrayList<>();
    facts.add(Figure.of("供給地点特定番号", "Supply point", contract.supplyPoint().number()));
    facts.add(Figure.of("供給エリア", "Area", contract.area()));
    facts.add(Figure.of("供給電圧", "Voltage", plan.voltage()));
    facts.add(
        Figure.of(
            "検針日",
            "Reading day",
            Text.of(
                "毎月 {0} 日",
                "day {0} of each month", version.values().text(ContractFields.READING_DAY))));
    facts.add(Figure.of("お支払方法", "Payment", version.payment()));
    for (Field field : plan.fields()) {
      version
          .values()
          .find(field)
          .ifPresent(value -> facts.add(new Figure(field.label(), Cell.of(field, value).label())));
    }
    List<Table.Row> prices =
        plan.prices(contract.start()).stream()
            .map(
                row ->
                    Table.Row.of(
                        row.item(), Text.plain(row.price().toString()), row.per(), row.clause()))
            .toList();
    List<Table.Column> columns =
        List.of(
            Table.Column.text("項目", "Item", 6),
            Table.Column.number("単価（円）", "Price in yen", 2),
            Table.Column.text("単位", "Per", 2),
            Table.Column.detail("条項", "Clause", 2));
    return head.headlining(
            Figure.of("供給開始日", "Supply starts", contract.start()), Figure.of("料金プラン", "Plan", plan))
        .with(new Section.Facts(Text.of("ご契約内容", "Your contract"), facts))
        .with(new Table(Text.of("料金", "Prices"), columns, prices))
        .with(new Section.Notes(Text.of("契約期間・解約など", "Term, leaving and the like"), terms()));
  }

  private List<Text> terms() {
    WorkflowTerms terms = dossier.book().tariffOf(contract).workflows();
    Values particulars = dossier.last(Dossier.PARTICULARS).map(Taken::values).orElse(Values.NONE);
    List<Text> notes = new ArrayList<>();
    terms
        .contracts()
        .term(Histories.agreement(contract, particulars, contract.start()), contract.start())
        .ifPresent(
            term ->
                notes.add(
                    Text.of(
                        "契約期間は{0}です。{1}までにお申出がなければ、1 年ごとに更新します（{2}）。",
                        "The term is {0}. It renews by a year at a time, unless either side gives notice by {1} ({2}).",
                        Written.period(term.days()),
                        Written.date(term.noticeDeadline()),
                        term.notToRenew().clause())));
    notes.addAll(terms.contracts().disclosures());
    terms
        .deposits()
        .ifPresent(
            deposit ->
                notes.add(
                    Text.of(
                        "予想月額料金の {0} か月分までの保証金をお預かりすることがあります（{1}）。",
                        "We may ask for a deposit of up to {0} expected monthly bills ({1}).",
                        deposit.capMonths(),
                        deposit.capClause())));
    if (!terms.suspensions().grounds().isEmpty()) {
      List<Ground> grounds = terms.suspensions().grounds();
      notes.add(
          Text.of(
              "次の場合には供給を停止することがあります: {0}（{2}）。",
              "Supply may be stopped for: {1} ({2}).",
              Text.join("、", grounds),
              Text.join("; ", grounds),
              terms.suspensions().clause()));
    }
    notes.add(
        Text.of(
            "電気料金には再生可能エネルギー発電促進賦課金と、約款が定める調整額が加わります。詳しくは約款をご覧ください。",
            "Bills also hold the renewable surcharge and the adjustments that the supply terms name. The supply terms have the details."));
    return notes;
  }
}
