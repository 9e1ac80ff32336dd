package jp.kenshin.office.books;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.office.core.Transaction;

/** Checks that the closings are whole, and that closed months hold what they held when closed. */
final class ClosingCheck {
  private ClosingCheck() {}

  static List<Fault> of(Transaction tx, List<Closing> closings) {
    List<Fault> faults = new ArrayList<>();
    String hash = "";
    LocalDate first = null;
    for (Closing closing : closings) {
      Seal seal = new Seal();
      tx.store(BooksStore.class).forEachHash(first, closing.month().atEndOfMonth(), seal::add);
      if (!closing.hashAfter(hash).equals(closing.hash())) {
        faults.add(
            Fault.of(
                "",
                "{0} の締めの記録が書き換えられたか、その前の締めが削除されています",
                "The closing of {0} was altered, or the one before it deleted",
                closing.month()));
      } else if (!seal.digest().equals(closing.seal())) {
        faults.add(
            Fault.of(
                "",
                "{0} までの記帳が締めた後に変わっています（締めたとき {1} 件、現在 {2} 件）",
                "The entries through {0} changed after it was closed ({1} then, {2} now)",
                closing.month(),
                closing.entries(),
                seal.entries()));
      }
      hash = closing.hash();
      first = closing.month().plusMonths(1).atDay(1);
    }
    if (!tx.settings().find(Closing.ANCHOR).orElse("").equals(hash)) {
      faults.add(
          Fault.of("", "最後の締めの記録が削除されたか、書き換えられています", "The last closing was deleted or altered"));
    }
    return faults;
  }
}
