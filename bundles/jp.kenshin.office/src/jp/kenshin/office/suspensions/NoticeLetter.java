package jp.kenshin.office.suspensions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Letterhead;
import jp.kenshin.office.documents.Section;
import jp.kenshin.office.documents.Table;
import jp.kenshin.office.documents.Written;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;

/** Tells a customer that supply will stop, and what would prevent it. */
public final class NoticeLetter {
  private NoticeLetter() {}

  public static Document of(Document head, Dossier dossier, Taken taken) {
    Ground ground = Suspension.ground(dossier, taken.values());
    Figure day =
        Figure.of("供給停止予定日", "Supply may stop from", new PendingNotice(taken, ground).stopDay());
    Document letter =
        head.marked(Text.of("重要", "Important"))
            .with(
                new Section.Facts(
                    Text.of("対象のご契約", "The contract"),
                    List.of(
                        Figure.of(
                            "供給地点特定番号", "Supply point", dossier.contract().supplyPoint().number()),
                        Figure.of(
                            "停止の事由",
                            "Ground",
                            Text.of("{0}（約款 {1}）", "{0} ({1})", ground, ground.clause())))));
    List<Text> notes = new ArrayList<>();
    if (ground.needsOverdueDebt()) {
      Account then = dossier.account().through((int) taken.values().integer(GiveNotice.ENTRIES));
      List<Debt> debts = PendingNotice.debts(then, ground, taken.day());
      Yen total = debts.stream().map(Debt::open).reduce(Yen.ZERO, Yen::plus);
      letter =
          letter
              .saying(
                  Text.of(
                      "下記の未納額のお支払いがない場合、やむを得ず電気の供給を停止いたします。",
                      "Unless the sum below is paid, we shall have to stop your electricity."))
              .headlining(day, Figure.of("未納額", "Overdue", total))
              .with(table(debts, total));
      notes.add(
          Text.of(
              "停止予定日の前日までに全額をお支払いいただければ、この予告は効力を失います。",
              "If you pay all of it before that day, this notice lapses."));
      notes.add(
          Text.of(
              "本状と行き違いにお支払済みの場合は、なにとぞご容赦ください。",
              "If you have paid in the meantime, please forgive this letter."));
      for (Section section :
          new Letterhead(dossier.tx()).howToTransfer(dossier.contract(), taken.day())) {
        letter = letter.with(section);
      }
    } else {
      letter =
          letter
              .saying(
                  Text.of(
                      "下記の事由が解消されない場合、やむを得ず電気の供給を停止いたします。",
                      "Unless the matter below is put right, we shall have to stop your electricity."))
              .headlining(day);
    }
    notes.add(
        ground.resuming() == Ground.Payment.NOTHING
            ? Text.of(
                "停止後は、事由が解消され次第、供給を再開します（{0}）。",
                "Once stopped, supply resumes when the cause is gone ({0}).",
                dossier.terms().suspensions().resumeClause())
            : Text.of(
                "停止後の再開には、事由の解消と、それに伴う債務のお支払いが必要です（{0}）。",
                "Once stopped, supply resumes when the cause is gone and the debts are paid ({0}).",
                dossier.terms().suspensions().resumeClause()));
    notes.add(
        Text.of(
            "医療機器など、停電が生命や安全にかかわる場合は、至急ご連絡ください。",
            "If a loss of power would put life or safety at risk, tell us at once."));
    return letter.with(new Section.Notes(Text.of("お知らせ", "Notes"), notes));
  }

  private static Table table(List<Debt> debts, Yen total) {
    List<Table.Row> rows = new ArrayList<>();
    debts.forEach(
        debt ->
            rows.add(
                Table.Row.of(
                    Written.entry(debt.entry()),
                    Written.date(Objects.requireNonNull(debt.due())),
                    Written.yen(debt.open()))));
    rows.add(Table.Row.total(Text.of("合計", "Total"), Text.EMPTY, Written.yen(total)));
    return new Table(
        Text.of("未納の内訳", "What is overdue"),
        List.of(
            Table.Column.text("内容", "Item", 5),
            Table.Column.text("お支払期日", "Was due on", 3),
            Table.Column.number("金額", "Amount", 2)),
        rows);
  }
}
