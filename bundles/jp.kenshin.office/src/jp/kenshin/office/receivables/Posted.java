package jp.kenshin.office.receivables;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;

/**
 * What a posting did.
 *
 * @param entry the entry asked for: the new one, or the one that already had its key
 * @param added every new entry, with the interest that followed; empty if nothing was posted
 */
public record Posted(Entry entry, List<Entry> added, Account account) {
  public boolean isNew() {
    return !added.isEmpty();
  }

  /** Refuses a reference that was used before for another amount, which is no mere repeat. */
  Posted requireAmount(Yen amount) {
    if (!entry.amount().equals(entry.effect().signed(amount))) {
      throw Refusal.of(
          "番号 {0} は {1} で別の金額に使われています。番号を変えるか、先にその記帳を取り消してください",
          "The reference {0} was used for another amount in {1}; give another, or reverse that entry",
          entry.reference(),
          entry.number());
    }
    return this;
  }

  /** This posting and then another, as one that is named for the other. */
  public Posted and(Posted next) {
    List<Entry> both = Stream.concat(added.stream(), next.added.stream()).toList();
    return new Posted(next.entry, both, next.account);
  }

  /** The new entries with their arithmetic, and the balance that they leave. */
  public Outcome outcome(Text summary) {
    return isNew()
        ? describe(summary, added, account)
        : describe(
            Text.of(
                "{0} として記帳済みです。何も変更していません",
                "Already posted as {0}; nothing was changed", entry.number()),
            List.of(entry),
            account);
  }

  private static Outcome describe(Text summary, List<Entry> entries, Account account) {
    Outcome outcome = Outcome.of(summary);
    for (Entry each : entries) {
      Text label = Text.of("#{0} {1}", "#{0} {1}", each.seq(), each);
      outcome = outcome.with(each.kind().code(), label, Cell.yen(each.amount()), basis(each));
    }
    Text credit = account.credit().isPositive() ? Text.of("過入金（お預り）", "in credit") : Text.EMPTY;
    return outcome.with("balance", Text.of("残高", "Balance"), Cell.yen(account.balance()), credit);
  }

  /** The warning that a new entry looks like an older one under another reference. */
  public static Text mayRepeat(Entry added, Entry older) {
    return Text.of(
        "{0} は {1}（番号「{2}」）と日付も金額も同じです。重複なら reverse で取り消してください",
        "{0} has the same date and amount as {1} (reference \"{2}\"); if it repeats that, use reverse",
        added.number(),
        older.number(),
        older.reference());
  }

  /** An entry's arithmetic or reason, and its clause. */
  public static Text basis(Entry entry) {
    Memo why = entry.memo();
    return Text.join(
        " ", Stream.of(why.detail(), why.clause()).filter(text -> !text.isEmpty()).toList());
  }
}
