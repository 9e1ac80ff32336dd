package jp.kenshin.office.books;

import java.util.List;
import java.util.Optional;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.Link;

/** Checks one contract's chain against its hashes and its head. */
final class ChainCheck {
  private ChainCheck() {}

  /** The first fault; what follows a broken link proves nothing. */
  static Optional<Fault> of(Head head, List<Link> chain) {
    String id = head.contractId();
    String hash = "";
    int seq = 0;
    for (Link link : chain) {
      Entry entry = link.entry();
      if (entry.seq() != ++seq) {
        return Optional.of(missing(id, seq));
      }
      if (!entry.amount().equals(entry.net().plus(entry.tax()))) {
        return Optional.of(
            Fault.of(
                id,
                "記帳 #{0} の貸借が一致しません（{1} ≠ {2} + {3}）",
                "Entry #{0} does not balance: {1} is not {2} + {3}",
                seq,
                entry.amount(),
                entry.net(),
                entry.tax()));
      }
      if (!Link.after(hash, entry).equals(link)) {
        return Optional.of(Fault.of(id, "記帳 #{0} が書き換えられています", "Entry #{0} was altered", seq));
      }
      hash = link.hash();
    }
    if (head.seq() > seq) {
      return Optional.of(missing(id, seq + 1));
    }
    Head replayed = Head.of(accountOf(id, chain), hash);
    return replayed.equals(head)
        ? Optional.empty()
        : Optional.of(
            Fault.of(
                id,
                "残高の記録（{0} 件、{1} 円）が記帳（{2} 件、{3} 円）と合いません",
                "The stored totals (entries: {0}, balance: {1}) or due dates disagree with the"
                    + " entries ({2}, {3})",
                head.seq(),
                head.balance(),
                replayed.seq(),
                replayed.balance()));
  }

  static Account accountOf(String contractId, List<Link> chain) {
    return new Account(contractId, chain.stream().map(Link::entry).toList());
  }

  private static Fault missing(String id, int seq) {
    return Fault.of(id, "記帳 #{0} が削除されています", "Entry #{0} was deleted", seq);
  }
}
