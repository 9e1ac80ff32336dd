package jp.kenshin.office.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.kenshin.kernel.money.Yen;

/**
 * Decides what of a chain still counts. A reversed entry is as if it had never been, with one
 * exception: an invoice that was reissued did stand for a time, and what was paid on it then must
 * go to its successor and to no other debt.
 */
final class History {
  private final List<Entry> entries;
  private final Set<Integer> reversed = new HashSet<>();
  private final Set<Integer> billsThatStand = new HashSet<>();

  History(List<Entry> entries) {
    this.entries = entries;
    entries.stream().filter(Entry::isReversal).forEach(entry -> reversed.add(entry.reverses()));
    Map<Integer, Yen> totals = new HashMap<>();
    Set<Integer> onceNegative = new HashSet<>();
    for (Entry entry : entries) {
      if (entry.effect().isBilling() && !entry.isReversal()) {
        int bill = entry.firstOfPeriod();
        if (entry.effect() == Effect.BILL) {
          totals.remove(bill);
          if (stands(entry)) {
            billsThatStand.add(bill);
          }
        }
        if (totals.merge(bill, entry.amount(), Yen::plus).isNegative()) {
          onceNegative.add(bill);
        }
      }
    }
    // A bill below zero is a credit, on which nothing can have been paid.
    billsThatStand.removeAll(onceNegative);
  }

  boolean stands(Entry entry) {
    return !entry.isReversal() && !reversed.contains(entry.seq());
  }

  /** The bill whose payments an entry shares, or 0 if it is a debt or credit by itself. */
  int billOf(Entry entry) {
    boolean shares = entry.effect().isBilling() && billsThatStand.contains(entry.firstOfPeriod());
    return shares ? entry.firstOfPeriod() : 0;
  }

  /** In the order posted, but a payment that was entered late goes before any made after it. */
  List<Entry> toReplay() {
    List<Entry> order = new ArrayList<>();
    for (Entry entry : entries) {
      if (stands(entry) || !entry.isReversal() && billOf(entry) != 0) {
        order.add(placeOf(entry, order), entry);
      }
    }
    return order;
  }

  private static int placeOf(Entry entry, List<Entry> order) {
    if (entry.effect() == Effect.PAYMENT) {
      for (int at = 0; at < order.size(); at++) {
        Entry other = order.get(at);
        if (other.effect() == Effect.PAYMENT && other.valueDate().isAfter(entry.valueDate())) {
          return at;
        }
      }
    }
    return order.size();
  }
}
