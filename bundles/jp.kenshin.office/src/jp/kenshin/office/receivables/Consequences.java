package jp.kenshin.office.receivables;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Clearing;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.Ledger;
import jp.kenshin.office.ledger.Posting;

/**
 * Posts what follows from a change to an account: interest on money that now proves late, and the
 * undoing of interest or a write-off whose ground is gone. Only what the change touched is worked
 * again, so a new version of a tariff never reopens old interest.
 */
final class Consequences {
  /** Marks a reversal as made here, and so as no clerk's waiver. */
  private static final String REWORKED = "reworked";

  private static final Text GROUND_GONE =
      Text.of("訂正または取消により再計算", "worked again after a correction or reversal");

  private final Ledger ledger;
  private final Supplier<PaymentTerms> terms;
  private final Set<String> known;
  private Account account;

  Consequences(Ledger ledger, Supplier<PaymentTerms> terms, Account before, Account after) {
    this.ledger = ledger;
    this.terms = terms;
    known = new LinkedHashSet<>(LateInterest.late(before).keySet());
    account = after;
  }

  /** Each step can move later money to other debts, so it starts afresh until none is left. */
  Account post() {
    boolean changed = true;
    while (changed) {
      changed = trimRelease() || dropInterest() || addInterest();
    }
    return account;
  }

  /** What was written off a debt that has since shrunk must not become the customer's credit. */
  private boolean trimRelease() {
    for (Entry release : account.standing()) {
      if (release.effect() == Effect.RELEASE && !used(release).equals(release.amount().negate())) {
        Yen used = used(release);
        undo(release);
        if (used.isPositive()) {
          append(
              Posting.of(release.kind(), used, release.memo())
                  .taxed(TaxTreatment.INCLUDED, release.taxRate())
                  .concerning(release.concerns())
                  .reference(release.reference())
                  .key(release.key()));
        }
        return true;
      }
    }
    return false;
  }

  private Yen used(Entry release) {
    return account.clearedBy(release).stream()
        .filter(clearing -> account.releases(release, clearing.debt()))
        .map(Clearing::part)
        .reduce(Yen.ZERO, Yen::plus);
  }

  private boolean dropInterest() {
    Set<String> late = LateInterest.late(account).keySet();
    for (String key : List.copyOf(known)) {
      if (!late.contains(key)) {
        known.remove(key);
        account.withKey(key).ifPresent(this::undo);
        return true;
      }
    }
    return false;
  }

  private boolean addInterest() {
    for (Map.Entry<String, Clearing> late : LateInterest.late(account).entrySet()) {
      if (known.add(late.getKey())) {
        Clearing clearing = late.getValue();
        if (account.withKey(late.getKey()).isEmpty() && !wasWaived(clearing)) {
          LateInterest.posting(terms.get(), clearing).ifPresent(this::append);
        }
        return true;
      }
    }
    return false;
  }

  private boolean wasWaived(Clearing clearing) {
    return account.entries().stream()
        .filter(entry -> entry.isReversal() && !entry.key().equals(REWORKED))
        .anyMatch(entry -> LateInterest.isFor(account.entry(entry.reverses()), clearing));
  }

  private void undo(Entry entry) {
    append(Posting.reversalOf(entry, GROUND_GONE).key(REWORKED));
  }

  private void append(Posting posting) {
    account = ledger.append(account, posting);
  }
}
