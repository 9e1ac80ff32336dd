package jp.kenshin.office.ledger;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Yen;

/** Works out which money cleared which debt, oldest debt first, by replaying a chain. */
final class Allocation {
  private record Fund(Entry from, Yen left) {}

  private final List<Claim> claims = new ArrayList<>();
  private final List<Claim> open = new ArrayList<>();
  private final Deque<Fund> funds = new ArrayDeque<>();

  Allocation(History history) {
    for (Entry entry : history.toReplay()) {
      apply(entry, history.billOf(entry));
      clearOldestFirst();
    }
  }

  List<Debt> openDebts() {
    return open.stream().map(Claim::debt).toList();
  }

  List<Clearing> clearings() {
    return claims.stream().flatMap(claim -> claim.clearings().stream()).toList();
  }

  private void apply(Entry entry, int bill) {
    Yen credited = entry.amount().negate();
    switch (entry.effect()) {
      case BILL -> {
        claims.forEach(claim -> claim.dueWith(entry));
        if (bill == 0) {
          raise(entry, 0);
        } else {
          restate(entry, bill);
        }
      }
      case ADJUSTMENT -> {
        if (bill != 0 && credited.isPositive()) {
          lower(bill, credited);
        } else {
          raise(entry, bill);
        }
      }
      case CHARGE, PLAIN_DEBT -> raise(entry, 0);
      case PAYMENT, CREDIT -> keep(entry, credited);
      case RELEASE ->
          keep(entry, claim(entry.concerns()).map(c -> c.clear(entry, credited)).orElse(credited));
      case NEW_DUE_DATE -> claim(entry.concerns()).ifPresent(claim -> claim.dueOn(entry.due()));
      case DEPOSIT_IN, DEPOSIT_OUT, NOTE -> {
        // These touch no debt.
      }
    }
  }

  private void raise(Entry entry, int bill) {
    if (entry.amount().isNegative()) {
      keep(entry, entry.amount().negate());
    } else {
      add(new Claim(entry.seq(), bill, entry));
    }
  }

  /** An invoice takes over what was paid on the period's earlier ones, if there were any. */
  private void restate(Entry invoice, int bill) {
    List<Claim> replaced = claimsOf(bill);
    claims.removeAll(replaced);
    open.removeAll(replaced);
    Claim next = new Claim(bill, bill, invoice);
    for (Claim claim : replaced) {
      claim.clearings().forEach(clearing -> keep(clearing.by(), next.carry(clearing)));
    }
    add(next);
  }

  /** Lowers what is open of a bill, and then frees what was last paid on it. */
  private void lower(int bill, Yen by) {
    List<Claim> latestFirst = new ArrayList<>(claimsOf(bill));
    Collections.reverse(latestFirst);
    Yen left = by;
    for (Claim claim : latestFirst) {
      left = claim.lower(left);
    }
    for (Claim claim : latestFirst) {
      while (left.isPositive() && !claim.clearings().isEmpty()) {
        Clearing undone = claim.reopen();
        left = claim.lower(left);
        keep(undone.by(), claim.carry(undone));
      }
    }
  }

  private void clearOldestFirst() {
    open.removeIf(claim -> claim.open().isZero());
    while (!funds.isEmpty() && !open.isEmpty()) {
      Fund fund = funds.removeFirst();
      Claim oldest = open.get(0);
      Yen left = oldest.clear(fund.from(), fund.left());
      if (left.isPositive()) {
        funds.addFirst(new Fund(fund.from(), left));
      }
      if (oldest.open().isZero()) {
        open.remove(0);
      }
    }
  }

  private void add(Claim claim) {
    claims.add(claim);
    open.add(claim);
    open.sort(Comparator.comparing(Claim::arose));
  }

  private void keep(Entry from, Yen left) {
    if (left.isPositive()) {
      funds.addLast(new Fund(from, left));
    }
  }

  private Optional<Claim> claim(int id) {
    return claims.stream().filter(claim -> claim.id() == id).findFirst();
  }

  private List<Claim> claimsOf(int bill) {
    return claims.stream().filter(claim -> claim.bill() == bill).toList();
  }
}
