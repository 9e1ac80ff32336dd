package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Clearing;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.receivables.Receipt;
import jp.kenshin.office.receivables.Reminder;

/** Composes receipts, payment certificates and reminders. */
final class PaymentLetters {
  private final Letterhead letterhead;
  private final Contract contract;

  PaymentLetters(Transaction tx, Contract contract) {
    letterhead = new Letterhead(tx);
    this.contract = contract;
  }

  Document receipt(String number, Receipt receipt) {
    Entry payment = receipt.payment();
    List<Table.Row> rows = new ArrayList<>();
    for (Clearing cleared : receipt.cleared()) {
      Entry debt = cleared.debt();
      rows.add(
          Table.Row.of(
              Written.entry(debt), Text.plain(debt.reference()), Written.yen(cleared.part())));
    }
    if (receipt.keptAsCredit().isPositive()) {
      Text credit = Text.of("お預り金（次回以降のご請求に充当）", "Credit toward later invoices");
      rows.add(Table.Row.of(credit, Text.EMPTY, Written.yen(receipt.keptAsCredit())));
    }
    rows.add(total(receipt.amount()));
    List<Figure> figures = new ArrayList<>();
    figures.add(Figure.of("領収金額", "Amount received", receipt.amount()));
    figures.add(Figure.of("領収日", "Received on", payment.valueDate()));
    if (payment.channel() != Channel.NONE) {
      figures.add(Figure.of("お支払方法", "Method", method(payment)));
    }
    return letterhead
        .letter(contract, number, payment.date(), Text.of("領収書", "Receipt"))
        .saying(Text.of("電気料金等として、下記の金額を確かに領収いたしました。", "Received with thanks."))
        .headlining(figures.toArray(Figure[]::new))
        .with(table("お支払の内訳", "What it paid", Table.Column.detail("請求書番号", "Invoice", 3), rows))
        .with(taxNote());
  }

  Document certificate(String number, LocalDate issued, Days days, List<Receipt> receipts) {
    List<Table.Row> rows = new ArrayList<>();
    Yen sum = Yen.ZERO;
    for (Receipt receipt : receipts) {
      List<Text> debts =
          receipt.cleared().stream().map(Clearing::debt).map(Written::entry).distinct().toList();
      Text what = debts.isEmpty() ? Text.of("お預り金", "Paid in advance") : Text.join("\n", debts);
      rows.add(
          Table.Row.of(
              what, Written.date(receipt.payment().valueDate()), Written.yen(receipt.amount())));
      sum = sum.plus(receipt.amount());
    }
    rows.add(total(sum));
    return letterhead
        .letter(contract, number, issued, Text.of("支払証明書", "Payment certificate"))
        .saying(Text.of("下記のとおりお支払いいただいたことを証明いたします。", "We certify these payments."))
        .headlining(
            Figure.of("お支払合計", "Total paid", sum),
            Figure.of("対象期間", "Period", Written.period(days)))
        .with(table("お支払の明細", "Payments", Table.Column.text("お支払日", "Paid on", 3), rows))
        .with(taxNote());
  }

  Document reminder(String number, Reminder reminder) {
    List<Table.Row> rows = new ArrayList<>();
    for (Debt debt : reminder.overdue()) {
      Text due = Written.date(Objects.requireNonNull(debt.due()));
      rows.add(Table.Row.of(Written.entry(debt.entry()), due, Written.yen(debt.open())));
    }
    rows.add(total(reminder.total()));
    List<Text> notes = new ArrayList<>();
    notes.add(
        Text.of(
            "本状と行き違いにお支払済みの場合は、なにとぞご容赦ください。",
            "If you have paid in the meantime, please forgive this letter."));
    notes.add(
        Text.of(
            "約款の定めにより、延滞利息を申し受けることがあります。", "The supply terms may add interest for late payment."));
    if (reminder.feeAmount().isPositive()) {
      notes.add(
          Text.of(
              "本状の手数料 {0}（税込）は、次回の請求書に合算いたします。",
              "The fee for this reminder, {0} with tax, goes on your next invoice.",
              Written.yen(reminder.feeAmount())));
    }
    LocalDate issued = reminder.entry().date();
    Document document =
        letterhead
            .letter(contract, number, issued, Text.of("お支払のお願い", "Payment reminder"))
            .marked(Text.of("督促状", "Overdue"))
            .saying(
                Text.of(
                    "下記の料金は、お支払期日を過ぎてもご入金を確認できておりません。期限までにお支払いくださいますようお願いいたします。",
                    "The charges below are overdue. Please pay them by the date shown."))
            .headlining(
                Figure.of("お支払いいただく金額", "Amount overdue", reminder.total()),
                Figure.of("お支払期限", "Pay by", reminder.payBy()))
            .with(table("未納の料金", "Unpaid", Table.Column.text("当初のお支払期日", "Was due on", 3), rows));
    List<Section> how = letterhead.howToTransfer(contract, issued);
    return document.with(
        new Section.Beside(how, List.of(new Section.Notes(Text.of("お知らせ", "Notes"), notes))));
  }

  private static Labelled method(Entry payment) {
    return payment.channel() == Channel.LATE_DEBIT ? Channel.DEBIT : payment.channel();
  }

  private static Table.Row total(Yen sum) {
    return Table.Row.total(Text.of("合計", "Total"), Text.EMPTY, Written.yen(sum));
  }

  private static Table table(String ja, String en, Table.Column middle, List<Table.Row> rows) {
    return new Table(
        Text.of(ja, en),
        List.of(Table.Column.text("内容", "Item", 5), middle, Table.Column.number("金額", "Amount", 2)),
        rows);
  }

  private static Section taxNote() {
    return new Section.Notes(
        Text.EMPTY,
        List.of(
            Text.of(
                "税率ごとの金額と消費税額は、それぞれの請求書（適格請求書）に記載しております。",
                "Each invoice shows its totals and tax by rate.")));
  }
}
