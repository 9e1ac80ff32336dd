package jp.kenshin.office.receivables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Ledger;
import jp.kenshin.office.ledger.LedgerStore;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a reminder (督促状) says, as the account stood when it was made.
 *
 * @param fee the entry that charged for it, which goes on the next invoice
 */
public record Reminder(Entry entry, LocalDate payBy, List<Debt> overdue, @Nullable Entry fee) {
  public static Reminder of(Account account, Entry entry) {
    return new Reminder(
        entry,
        Objects.requireNonNull(entry.due()),
        account.through(entry.seq()).overdue(entry.date()),
        entry.concerns() == 0 ? null : account.entry(entry.concerns()));
  }

  /** Those that stand, oldest first. */
  public static List<Reminder> all(Account account) {
    return account.standing(EntryKind.REMINDER).stream().map(entry -> of(account, entry)).toList();
  }

  /** Visits every contract's reminders that were made on these days and stand. */
  public static void forEach(Transaction tx, Caller caller, Days days, Consumer<Reminder> visitor) {
    Ledger ledger = new Ledger(tx, caller);
    List<Entry> made = new ArrayList<>();
    tx.store(LedgerStore.class).booked(EntryKind.REMINDER, days).forEach(made::add);
    for (Entry entry : made) {
      Account account = ledger.read(entry.contractId());
      if (account.stands(entry)) {
        visitor.accept(of(account, entry));
      }
    }
  }

  public Yen feeAmount() {
    Entry charged = fee;
    return charged == null ? Yen.ZERO : charged.amount();
  }

  public Yen total() {
    return overdue.stream().map(Debt::open).reduce(Yen.ZERO, Yen::plus);
  }
}
