package jp.kenshin.office.books;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The journal (仕訳帳) for accounting software, under the retailer's own account names. */
@Component(service = Journal.class)
public final class Journal {
  /** An account, and what the journal calls it. */
  public record Named(LedgerAccount account, String name) {}

  private static final String SETTING = "books.account.";

  private final Office office;

  @Activate
  public Journal(@Reference Office office) {
    this.office = office;
  }

  /** One slip for each day, kind of entry and tax rate. */
  public Listing<JournalLine> lines(Caller caller, Scope scope) {
    Days days = scope.days();
    return office.read(
        caller,
        tx -> {
          List<JournalLine> lines = new ArrayList<>();
          Map<LocalDate, Integer> slips = new HashMap<>();
          for (Turnover sum : scope.storeIn(tx).turnover(days.first(), days.last(), scope.set())) {
            if (!sum.net().isZero() || !sum.tax().isZero()) {
              String slip =
                  DateTimeFormatter.BASIC_ISO_DATE.format(sum.date())
                      + "-"
                      + slips.merge(sum.date(), 1, Integer::sum);
              Text what =
                  Text.of(
                      "Kenshin {0} {1} 件", "Kenshin {0} × {1}", sum.kind().code(), sum.entries());
              lines.addAll(JournalLine.of(sum, slip, what));
            }
          }
          return columns(names(tx)).list(lines);
        });
  }

  public Listing<Named> accounts(Caller caller) {
    List<Named> named = new ArrayList<>();
    office.visit(caller, tx -> names(tx).forEach((key, name) -> named.add(new Named(key, name))));
    return Columns.of(Named.class)
        .text("account", "コード", "Code", row -> row.account().code())
        .words("meaning", "内容", "Meaning", Named::account)
        .text("name", "仕訳での科目名", "Name in the journal", Named::name)
        .list(named);
  }

  /** An empty name brings the usual one back. */
  public Outcome rename(Caller caller, LedgerAccount account, String name) {
    return office.write(
        caller,
        Action.of("books account", account.code()).detailed(name).needing(Role.APPROVER),
        tx -> {
          tx.settings().put(SETTING + account.code(), name);
          return Outcome.of(
              "仕訳では {0} を「{1}」とします",
              "The journal now calls {0} \"{1}\"", account.code(), nameOf(tx, account));
        });
  }

  private static Map<LedgerAccount, String> names(Transaction tx) {
    Map<LedgerAccount, String> names = new EnumMap<>(LedgerAccount.class);
    EnumSet.allOf(LedgerAccount.class).forEach(account -> names.put(account, nameOf(tx, account)));
    return names;
  }

  /** Japanese whatever the user's language, because other software matches these names. */
  private static String nameOf(Transaction tx, LedgerAccount account) {
    return tx.settings().find(SETTING + account.code()).orElse(account.label().in(Language.JA));
  }

  private static Columns<JournalLine> columns(Map<LedgerAccount, String> names) {
    return Columns.of(JournalLine.class)
        .date("date", "日付", "Date", JournalLine::date)
        .text("slip", "伝票番号", "Slip", JournalLine::slip)
        .text("debit_account", "借方科目", "Debit", line -> names.getOrDefault(line.debit(), ""))
        .text("credit_account", "貸方科目", "Credit", line -> names.getOrDefault(line.credit(), ""))
        .yen("amount", "金額", "Amount", JournalLine::amount)
        .decimal("tax_rate", "税率", "Tax rate", line -> line.taxRate().points())
        .words("description", "摘要", "Description", JournalLine::description);
  }
}
