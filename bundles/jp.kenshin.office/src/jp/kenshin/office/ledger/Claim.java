package jp.kenshin.office.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import org.eclipse.jdt.annotation.Nullable;

/** A debt while a chain is being replayed. */
final class Claim {
  private final int id;
  private final int bill;
  private final Entry entry;
  private final List<Clearing> clearings = new ArrayList<>();
  private @Nullable LocalDate due;
  private Yen open;

  /** {@code bill} is the seq of the first invoice of the period that it is for, or 0. */
  Claim(int id, int bill, Entry entry) {
    this.id = id;
    this.bill = bill;
    this.entry = entry;
    due = entry.due();
    open = entry.amount();
  }

  int id() {
    return id;
  }

  int bill() {
    return bill;
  }

  Yen open() {
    return open;
  }

  List<Clearing> clearings() {
    return clearings;
  }

  /** A debt that was brought in already overdue is as old as its due date. */
  LocalDate arose() {
    LocalDate stated = entry.due();
    return stated != null && stated.isBefore(entry.valueDate()) ? stated : entry.valueDate();
  }

  void dueOn(@Nullable LocalDate day) {
    due = day;
  }

  void dueWith(Entry invoice) {
    if (due == null) {
      due = invoice.due();
    }
  }

  /** Takes as much of a sum as is open, and returns the rest. */
  Yen clear(Entry by, Yen sum) {
    return carry(new Clearing(by, entry, due, sum));
  }

  /** Takes over as much of a clearing as is open, and returns the rest. */
  Yen carry(Clearing clearing) {
    Yen part = clearing.part().min(open);
    if (part.isPositive()) {
      clearings.add(new Clearing(clearing.by(), clearing.debt(), clearing.due(), part));
      open = open.minus(part);
    }
    return clearing.part().minus(part);
  }

  /** Undoes the latest clearing, and returns it. */
  Clearing reopen() {
    Clearing last = clearings.remove(clearings.size() - 1);
    open = open.plus(last.part());
    return last;
  }

  /** Lowers the debt by as much of a sum as is open, and returns the rest. */
  Yen lower(Yen sum) {
    Yen part = sum.min(open);
    open = open.minus(part);
    return sum.minus(part);
  }

  Debt debt() {
    return new Debt(id, entry, due, open);
  }
}
