package jp.kenshin.tests.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Clearing;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;

/**
 * One account in plain numbers: a queue of debts, and each set's interest as its terms print it.
 *
 * <p>It foresees invoices, charges and payments to the yen. A step that reaches into the past, such
 * as a reversal, calls {@link #reworked}: the model then still foresees everything but interest,
 * checks the office's interest against its own formulas, and takes up the office's queue.
 */
final class Model {
  private static final class Owed {
    long total;
    long surcharge;
    long open;
    boolean isBill;
    boolean bearsInterest;
    LocalDate arose;
    LocalDate due;
  }

  private final String set;
  private final List<Owed> queue = new ArrayList<>();
  private final Set<String> waived = new HashSet<>();
  private long principal;
  private long interest;
  private long deposit;
  private LocalDate lastPaid = LocalDate.MIN;
  private boolean isReworked;

  Model(String set) {
    this.set = set;
  }

  long balance() {
    return principal + interest;
  }

  long overdueOn(LocalDate day) {
    return queue.stream()
        .filter(debt -> debt.due != null && debt.due.isBefore(day))
        .mapToLong(debt -> debt.open)
        .sum();
  }

  void billed(Invoice invoice) {
    queue.stream().filter(debt -> debt.due == null).forEach(debt -> debt.due = invoice.due());
    Owed bill = owe(invoice.total().value(), invoice.issued(), invoice.due());
    bill.isBill = true;
    bill.surcharge = invoice.totals().surcharge().value();
    principal += bill.total;
  }

  /** Without a due date, it is due with the next invoice. */
  void charged(long yen, LocalDate day, LocalDate due) {
    owe(yen, day, due);
    principal += yen;
  }

  /** A credit or write-off: it clears the oldest debts without interest. */
  void credited(long yen) {
    clear(yen, LocalDate.MIN, false);
  }

  void paid(long yen, LocalDate day, boolean excused) {
    if (day.isBefore(lastPaid)) {
      reworked(-yen);
      return;
    }
    lastPaid = day;
    for (long late : clear(yen, day, excused)) {
      owe(late, day, null).bearsInterest = false;
      interest += late;
    }
  }

  /** The balance changes by this much, apart from whatever interest follows. */
  void reworked(long change) {
    principal += change;
    isReworked = true;
  }

  void deposited(long change) {
    deposit += change;
  }

  /** The interest on one payment of one debt was waived; its key names the two. */
  void waived(Entry lateInterest) {
    String[] key = lateInterest.key().split(":");
    waived.add(key[1] + ":" + key[2]);
    reworked(0);
  }

  void check(Account account) {
    if (isReworked) {
      takeUp(account);
    }
    assertThat(account.balance().value()).as("balance").isEqualTo(balance());
    assertThat(account.deposit().value()).as("deposit").isEqualTo(deposit);
    assertThat(account.debts().stream().map(debt -> debt.due() + " " + debt.open().value()))
        .as("open debts")
        .containsExactlyElementsOf(queue.stream().map(debt -> debt.due + " " + debt.open).toList());
    assertThat(queue.stream().mapToLong(debt -> debt.open).sum())
        .as("sum of the debts")
        .isEqualTo(Math.max(0, balance()));
  }

  private Owed owe(long yen, LocalDate day, LocalDate due) {
    Owed debt = new Owed();
    debt.total = yen;
    debt.open = Math.min(yen, balance() + yen);
    debt.arose = day;
    debt.due = due;
    debt.bearsInterest = true;
    if (debt.open > 0) {
      queue.add(debt);
      queue.sort(Comparator.comparing(each -> each.arose));
    }
    return debt;
  }

  /** Returns the interest on each debt that it was late for. */
  private List<Long> clear(long yen, LocalDate day, boolean excused) {
    List<Long> late = new ArrayList<>();
    long left = yen;
    for (Owed debt : queue) {
      long part = Math.min(left, debt.open);
      debt.open -= part;
      left -= part;
      late.add(part == 0 ? 0 : interestOn(debt, part, day, excused));
    }
    queue.removeIf(debt -> debt.open == 0);
    late.removeIf(each -> each <= 0);
    principal -= yen;
    return late;
  }

  private long interestOn(Owed debt, long part, LocalDate paid, boolean excused) {
    long days = debt.due == null ? 0 : paid.toEpochDay() - debt.due.toEpochDay();
    if (days <= 0 || !debt.bearsInterest) {
      return 0;
    }
    if (set.equals("solarmate")) {
      return part * 146 * days / 365_000;
    }
    if (!debt.isBill) {
      return 0;
    }
    if (!set.equals("smilepower")) {
      return (part - part / 11) * days / 3_650;
    }
    long base = debt.total - debt.surcharge - (debt.total / 11 - debt.surcharge / 11);
    return days <= 30 || excused ? 0 : Math.max(0, base * part * days * 10 / (debt.total * 36_525));
  }

  private void takeUp(Account account) {
    Map<String, Clearing> parts = new HashMap<>();
    for (Clearing each : account.clearings()) {
      String pair = each.by().seq() + ":" + each.debt().seq();
      if (each.by().effect() == Effect.PAYMENT
          && each.by().seq() > each.debt().seq()
          && !waived.contains(pair)) {
        parts.merge(
            pair + each.due(),
            each,
            (a, b) -> new Clearing(a.by(), a.debt(), a.due(), a.part().plus(b.part())));
      }
    }
    interest = 0;
    for (Clearing each : parts.values()) {
      boolean excused = each.by().channel() == Channel.LATE_DEBIT;
      interest +=
          interestOn(
              owed(each.debt(), each.due(), 0),
              each.part().value(),
              each.by().valueDate(),
              excused);
    }
    queue.clear();
    account.debts().forEach(debt -> queue.add(owed(debt.entry(), debt.due(), debt.open().value())));
    lastPaid =
        account.standing().stream()
            .filter(entry -> entry.effect() == Effect.PAYMENT)
            .map(Entry::valueDate)
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.MIN);
    isReworked = false;
  }

  private static Owed owed(Entry entry, LocalDate due, long open) {
    Owed debt = new Owed();
    debt.total = entry.amount().value();
    debt.surcharge = entry.surcharge().value();
    debt.open = open;
    debt.isBill = entry.effect().isBilling();
    debt.bearsInterest = entry.effect() != Effect.PLAIN_DEBT;
    debt.arose = entry.valueDate();
    debt.due = due;
    return debt;
  }
}
