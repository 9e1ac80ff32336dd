package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Sale;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Decides what to debit with a bill month's invoice, and when: what is still open of the invoice,
 * of the charges that it carries and of overdue bills, less whatever a bank has been asked for
 * already.
 *
 * @param chosenDay a day that the clerk named, in place of each invoice's own
 */
record DebitRule(
    YearMonth month, LocalDate today, @Nullable LocalDate chosenDay, JapanCalendar calendar) {

  /** The history is the contract's earlier lines. Empty if there is nothing to debit. */
  Optional<Demanded> of(Account account, List<OrderItem> history) {
    return account.standing(EntryKind.INVOICE).stream()
        .filter(this::isOfMonth)
        .map(invoice -> Objects.requireNonNull(invoice.due()))
        .max(Comparator.naturalOrder())
        .flatMap(due -> of(account, history, due));
  }

  private Optional<Demanded> of(Account account, List<OrderItem> history, LocalDate due) {
    List<OrderItem> open = history.stream().filter(OrderItem::isOpenDebit).toList();
    Set<Integer> requested = new HashSet<>();
    open.forEach(item -> requested.addAll(item.entries()));
    List<Debt> wanted =
        account.debts().stream()
            .filter(debt -> !requested.contains(debt.id()) && goesWithInvoice(debt, due))
            .toList();
    // An open request whose own debts have shrunk, or been paid otherwise, will clear these next.
    Yen stillOpen = sum(account.debts().stream().filter(debt -> requested.contains(debt.id())));
    Yen spare = open.stream().map(OrderItem::amount).reduce(Yen.ZERO, Yen::plus).minus(stillOpen);
    Yen amount = sum(wanted.stream()).minus(spare.max(Yen.ZERO));
    if (!amount.isPositive()) {
      return Optional.empty();
    }
    LocalDate day = dayFor(due, history);
    LocalDate arose = wanted.get(0).entry().valueDate();
    boolean isExcused =
        day.isAfter(due) && history.stream().noneMatch(item -> bounced(item, arose));
    return Optional.of(
        new Demanded(day, amount, wanted.stream().map(Debt::id).toList(), isExcused));
  }

  private boolean goesWithInvoice(Debt debt, LocalDate invoiceDue) {
    LocalDate due = debt.due();
    Sale sale = debt.entry().sale();
    if (due == null) {
      return false;
    }
    if (sale == null || debt.entry().effect() != Effect.BILL) {
      return !due.isAfter(invoiceDue);
    }
    return sale.billMonth().equals(month)
        || sale.billMonth().isBefore(month) && due.isBefore(today);
  }

  private LocalDate dayFor(LocalDate due, List<OrderItem> history) {
    LocalDate earliest = due.isBefore(today) ? today.plusDays(1) : due;
    LocalDate chosen = chosenDay;
    // Nobody is debited before their due date, whatever day is named.
    LocalDate day =
        calendar.bankDayOnOrAfter(chosen == null ? earliest : chosen.isBefore(due) ? due : chosen);
    // Results name only the day and the customer, so two debits on one day could not be told apart.
    Set<LocalDate> taken = new HashSet<>();
    history.stream()
        .filter(item -> item.order().isDebit() && item.state() != OrderItem.State.CANCELLED)
        .forEach(item -> taken.add(item.order().day()));
    while (taken.contains(day)) {
      day = calendar.bankDayOnOrAfter(day.plusDays(1));
    }
    return day;
  }

  private boolean isOfMonth(Entry invoice) {
    Sale sale = invoice.sale();
    return sale != null && sale.billMonth().equals(month);
  }

  private static boolean bounced(OrderItem item, LocalDate since) {
    return item.state() == OrderItem.State.FAILED
        && item.answer() != DebitAnswer.STOPPED_BY_US
        && !item.order().day().isBefore(since);
  }

  private static Yen sum(Stream<Debt> debts) {
    return debts.map(Debt::open).reduce(Yen.ZERO, Yen::plus);
  }
}
