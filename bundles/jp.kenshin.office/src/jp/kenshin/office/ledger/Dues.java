package jp.kenshin.office.ledger;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import jp.kenshin.kernel.money.Yen;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A contract's open debt by due date.
 *
 * @param undated what will fall due with the next invoice
 */
public record Dues(SortedMap<LocalDate, Yen> byDate, Yen undated) {
  public static final Dues NONE = new Dues(new TreeMap<>(), Yen.ZERO);

  public Dues {
    byDate = Collections.unmodifiableSortedMap(new TreeMap<>(byDate));
  }

  static Dues of(List<Debt> debts) {
    SortedMap<LocalDate, Yen> byDate = new TreeMap<>();
    Yen undated = Yen.ZERO;
    for (Debt debt : debts) {
      LocalDate due = debt.due();
      if (due == null) {
        undated = undated.plus(debt.open());
      } else {
        byDate.merge(due, debt.open(), Yen::plus);
      }
    }
    return new Dues(byDate, undated);
  }

  /** What was due before this day. */
  public Yen overdueOn(LocalDate day) {
    return byDate.headMap(day).values().stream().reduce(Yen.ZERO, Yen::plus);
  }

  public @Nullable LocalDate earliest() {
    return byDate.isEmpty() ? null : byDate.firstKey();
  }

  Dues withInvoice(Yen open, LocalDate due) {
    SortedMap<LocalDate, Yen> next = new TreeMap<>(byDate);
    Yen added = open.plus(undated);
    if (added.isPositive()) {
      next.merge(due, added, Yen::plus);
    }
    return new Dues(next, Yen.ZERO);
  }
}
