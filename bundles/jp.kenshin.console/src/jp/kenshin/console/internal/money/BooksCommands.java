package jp.kenshin.console.internal.money;

import java.time.YearMonth;
import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.books.Closings;
import jp.kenshin.office.books.Journal;
import jp.kenshin.office.books.Reports;
import jp.kenshin.office.books.Scope;
import jp.kenshin.office.books.Verification;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.ledger.LedgerAccount;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports for the accountant, closing a month, and verifying the books. */
@Component
public final class BooksCommands implements CommandSource {
  private static final Field MONTH =
      Field.of(CommonFields.MONTH.name(), "会計月", "The accounting month", FieldType.MONTH)
          .required();
  private static final Field THROUGH =
      Field.of("through", "複数の月を集計するときの最後の月", "The last month, to add several up", FieldType.MONTH);
  private static final Field SET =
      Field.of("set", "この料金セットの契約だけを集計する", "Only the contracts of this tariff set", FieldType.CODE);
  private static final Field BY_BILL_MONTH =
      Field.of(
          "by_bill_month",
          "記帳した月ではなく請求月で集計する",
          "Go by bill month, and not by the month of booking",
          FieldType.YES_NO);
  private static final Field ACCOUNT =
      MoneyFields.choice(
              "account",
              "books accounts が表示するコード",
              "The code that books accounts shows",
              List.of(LedgerAccount.values()))
          .required();
  private static final Field NAME =
      Field.of(
          "name",
          "会計ソフトでの科目名。省くと元に戻す",
          "Its name in your accounting software; leave it out for the usual one",
          FieldType.TEXT);

  private final Reports reports;
  private final Journal journal;
  private final Closings closings;
  private final Verifier verifier;

  @Activate
  public BooksCommands(
      @Reference Reports reports,
      @Reference Journal journal,
      @Reference Closings closings,
      @Reference Verifier verifier) {
    this.reports = reports;
    this.journal = journal;
    this.closings = closings;
    this.verifier = verifier;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        report("books balance", "試算表を表示する", "Show the trial balance")
            .example("books balance 2025-04 --through 2026-03")
            .runs(call -> call.show(reports.trialBalance(call.caller(), scope(call)))),
        report("books sales", "売上をプラン・エリア・税率別に集計する", "Add up sales by plan, area and tax rate")
            .flag(BY_BILL_MONTH)
            .runs(call -> call.show(reports.sales(call.caller(), scope(call), basis(call)))),
        report("books levies", "再エネ賦課金と政府支援を集計する", "Add up the renewable surcharge and the subsidy")
            .flag(BY_BILL_MONTH)
            .runs(call -> call.show(reports.levies(call.caller(), scope(call), basis(call)))),
        report("books tax", "収益・費用と消費税を税率別に集計する", "Add up income, losses and tax by rate")
            .runs(call -> call.show(reports.tax(call.caller(), scope(call)))),
        report("books journal", "会計ソフト向けの仕訳を出力する", "Export the journal for accounting software")
            .example("books journal 2025-06 --save journal.csv")
            .runs(call -> call.show(journal.lines(call.caller(), scope(call)))),
        Command.of(
                Command.Group.BOOKS,
                "books accounts",
                "勘定科目と仕訳での名前を一覧する",
                "List the accounts and their names in the journal")
            .listing()
            .example("books accounts")
            .runs(call -> call.show(journal.accounts(call.caller()))),
        Command.of(
                Command.Group.BOOKS,
                "books rename",
                "仕訳での勘定科目の名前を変える",
                "Change an account's name in the journal")
            .argument("ACCOUNT", ACCOUNT)
            .argument("NAME", NAME)
            .example("books rename sales 電灯電力料")
            .runs(
                call ->
                    call.show(
                        journal.rename(
                            call.caller(),
                            Coded.parse(LedgerAccount.class, call.values().text(ACCOUNT)),
                            call.values().textOr(NAME, "")))),
        Command.of(Command.Group.BOOKS, "books close", "会計月を締める", "Close an accounting month")
            .argument("MONTH", MONTH)
            .previewable()
            .listing()
            .details(
                "その月とそれ以前には記帳できなくなり、訂正は業務日付の月に記帳されます。締めは取り消せません。",
                "Nothing can then be booked in it or before it; corrections go to the month of the business date. A closing cannot be undone.")
            .example("books close 2025-06")
            .runs(call -> call.show(closings.close(call.caller(), call.month()))),
        Command.of(Command.Group.BOOKS, "books closings", "締めの記録を一覧する", "List the closed months")
            .listing()
            .example("books closings")
            .runs(call -> call.show(closings.list(call.caller()))),
        Command.of(
                Command.Group.BOOKS,
                "verify",
                "帳簿が一致し、改変がないことを確かめる",
                "Check that the books balance and are unaltered")
            .listing()
            .details(
                "問題があれば一覧にして、終了ステータス 1 で終わります。",
                "It lists any faults, and then ends with status 1.")
            .example("verify")
            .runs(this::verify));
  }

  private void verify(Call call) {
    Verification found = verifier.verify(call.caller());
    if (found.isClean() && !call.wantsCsv()) {
      call.print(found.summary());
    } else {
      call.show(found.listing());
      call.say(found.summary());
    }
    call.endWith(found.isClean() ? Call.DONE : Call.FAILED);
  }

  private static Command report(String words, String ja, String en) {
    return Command.of(Command.Group.BOOKS, words, ja, en)
        .argument("MONTH", MONTH)
        .option(THROUGH)
        .option(SET)
        .listing()
        .example(words + " 2025-06");
  }

  private static Scope scope(Call call) {
    YearMonth last = call.values().has(THROUGH) ? call.values().month(THROUGH) : call.month();
    return new Scope(
        new Days(call.month().atDay(1), last.atEndOfMonth()), call.values().textOr(SET, ""));
  }

  private static Reports.Basis basis(Call call) {
    return call.values().isYes(BY_BILL_MONTH) ? Reports.Basis.BILL_MONTH : Reports.Basis.BOOKED;
  }
}
