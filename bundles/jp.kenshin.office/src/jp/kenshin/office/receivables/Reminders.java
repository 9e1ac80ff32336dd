package jp.kenshin.office.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.reference.References;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes reminders (督促) for overdue debts, with the fee that the terms ask. */
@Component(service = Reminders.class)
public final class Reminders {
  /**
   * How reminders are made.
   *
   * @param afterDays a run passes over debts that are overdue by fewer days, because a payment made
   *     in time may still be on its way from the bank
   * @param daysToPay the reminder asks for payment within so many days, or by the next bank day
   */
  public record Policy(int afterDays, int daysToPay, boolean chargeFee) {
    public static final Policy USUAL = new Policy(7, 10, true);
  }

  private static final Columns<Reminder> COLUMNS =
      Columns.of(Reminder.class)
          .date("date", "督促日", "Date", reminder -> reminder.entry().date())
          .contract(reminder -> reminder.entry().contractId())
          .number("entry", "記帳番号", "Entry", reminder -> (long) reminder.entry().seq())
          .yen("overdue", "延滞額", "Overdue", Reminder::total)
          .yen("fee", "手数料", "Fee", Reminder::feeAmount)
          .date("pay_by", "お支払期限", "Pay by", Reminder::payBy);

  private final Office office;

  @Activate
  public Reminders(@Reference Office office) {
    this.office = office;
  }

  /** Reminds one customer, at most once a day. */
  public Outcome remind(Caller caller, String contractId, Policy policy) {
    return office.write(
        caller,
        Action.of("remind", contractId),
        tx -> {
          Accounts accounts = new Accounts(tx, caller);
          Yen overdue = accounts.lock(contractId).overdueTotal(caller.today());
          if (overdue.isZero()) {
            throw Refusal.of(
                "契約 {0} に、{1} の時点で支払期日を過ぎた債権はありません",
                "{0} has no debt that is overdue on {1}", contractId, caller.today());
          }
          LocalDate payBy = payBy(tx, caller, policy);
          return post(accounts, caller, contractId, payBy, policy)
              .outcome(
                  Text.of(
                      "契約 {0} に {1} 円を督促しました（期限 {2}）",
                      "Reminded {0} to pay {1} yen by {2}", contractId, overdue, payBy));
        });
  }

  /** Reminds every customer with an overdue debt that no reminder has named yet. */
  public Listing<Reminder> remindAll(Caller caller, Policy policy) {
    LocalDate cutOff = caller.today().minusDays(Math.max(0, policy.afterDays() - 1));
    return office.write(
        caller,
        Action.of("remind", "*"),
        tx -> {
          Accounts accounts = new Accounts(tx, caller);
          LocalDate payBy = payBy(tx, caller, policy);
          List<String> late = new ArrayList<>();
          accounts.overdue(cutOff).forEach(head -> late.add(head.contractId()));
          List<Reminder> made = new ArrayList<>();
          for (int at = 0; at < late.size(); at++) {
            caller.progress().step(Text.of("督促", "Reminding"), at, late.size());
            if (hasNewArrears(accounts.lock(late.get(at)), cutOff)) {
              Posted posted = post(accounts, caller, late.get(at), payBy, policy);
              if (posted.isNew()) {
                made.add(Reminder.of(posted.account(), posted.entry()));
              }
            }
          }
          return COLUMNS.list(made);
        });
  }

  public Listing<Reminder> list(Caller caller, YearMonth month) {
    List<Reminder> made = new ArrayList<>();
    office.visit(caller, tx -> Reminder.forEach(tx, caller, Days.of(month), made::add));
    return COLUMNS.list(made);
  }

  private static LocalDate payBy(Transaction tx, Caller caller, Policy policy) {
    return References.calendar(tx).bankDayOnOrAfter(caller.today().plusDays(policy.daysToPay()));
  }

  private static boolean hasNewArrears(Account account, LocalDate cutOff) {
    Set<Integer> named = new HashSet<>();
    for (Reminder earlier : Reminder.all(account)) {
      earlier.overdue().forEach(debt -> named.add(debt.entry().seq()));
    }
    return account.overdue(cutOff).stream().anyMatch(debt -> !named.contains(debt.entry().seq()));
  }

  private static Posted post(
      Accounts accounts, Caller caller, String contractId, LocalDate payBy, Policy policy) {
    String key = "reminder:" + caller.today();
    Text detail = Text.of("お支払期限 {0}", "to pay by {0}", payBy);
    Posting note =
        Posting.of(EntryKind.REMINDER, Yen.ZERO, Memo.of(Text.of("督促", "Reminder"), detail))
            .dueOn(payBy)
            .key(key);
    if (!policy.chargeFee() || accounts.read(contractId).withKey(key).isPresent()) {
      return accounts.post(contractId, note);
    }
    return accounts
        .chargeFor(contractId, Paper.REMINDER, "reminder-fee:" + caller.today())
        .map(fee -> fee.and(accounts.post(contractId, note.concerning(fee.entry().seq()))))
        .orElseGet(() -> accounts.post(contractId, note));
  }
}
