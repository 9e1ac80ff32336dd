package jp.kenshin.office.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.EventStore;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
import jp.kenshin.office.metering.UsageBlock;
import jp.kenshin.office.metering.UsageStore;

/** Takes back what a step changed, by new records. Nothing is deleted. */
public final class Undo {
  private final Dossier dossier;
  private final Trail trail;

  public Undo(Dossier dossier) {
    this.dossier = dossier;
    trail = new Trail(dossier);
  }

  /** Reverses a standing entry of the history. The caller has checked that nothing builds on it. */
  public Outcome reverse(Taken taken, String why) {
    return reverse(taken, why, entry -> false);
  }

  /** The same, but for the ledger entries that must stay. */
  public Outcome reverse(Taken taken, String why, Predicate<Entry> stays) {
    Optional<Contract> known = dossier.findContract();
    Optional<Contract> restored = known;
    for (int at = taken.traces().size() - 1; at >= 0; at--) {
      Trace trace = taken.traces().get(at);
      switch (trace.kind()) {
        case ENTRY -> reverseEntry(Integer.parseInt(trace.after()), why, stays);
        case END, VERSIONS -> restored = restored.map(contract -> restore(contract, trace));
        case EVENT -> restoreEvent(trace);
        case READING -> restoreReading(trace);
        case USAGE -> restoreUsage(trace);
      }
    }
    if (!restored.equals(known)) {
      restored.ifPresent(trail::save);
    }
    Text summary =
        Text.of("手続 {0}（{1}）を取り消しました", "Reversed step {0} ({1})", taken.number(), taken.step());
    trail.append(Taken.REVERSAL, Values.of(StepFields.WHY.name(), why), summary, taken.number());
    Outcome outcome = trail.withMoney(Outcome.of(summary));
    boolean touchesBills =
        taken.traces().stream().anyMatch(trace -> trace.kind() != Trace.Kind.ENTRY);
    return touchesBills && !dossier.invoices().isEmpty()
        ? outcome.warning(
            Text.of(
                "請求済みの期間に影響する場合は rebill で訂正してください",
                "If this touches a billed period, correct it with rebill"))
        : outcome;
  }

  static void withdraw(Dossier dossier, SupplyEvent event) {
    EventStore store = dossier.tx().store(EventStore.class);
    store.of(dossier.id()).stream()
        .filter(known -> known.event().equals(event))
        .findFirst()
        .ifPresent(known -> store.withdraw(known, dossier.caller().user()));
  }

  private static Contract restore(Contract contract, Trace trace) {
    boolean end = trace.kind() == Trace.Kind.END;
    if (!trace.after().equals(end ? Snapshots.endOf(contract) : Snapshots.versionsOf(contract))) {
      throw changedSince();
    }
    return end
        ? Snapshots.withEnd(contract, trace.before())
        : Snapshots.withVersions(contract, trace.before());
  }

  private void reverseEntry(int seq, String why, Predicate<Entry> stays) {
    Account account = dossier.account();
    Entry entry = successor(account, account.entry(seq));
    if (!stays.test(entry)) {
      trail.track(dossier.accounts().reverse(dossier.id(), entry.seq(), Text.plain(why)));
    }
  }

  /** Where a released debt shrinks, the ledger reverses the release and posts a smaller next. */
  private static Entry successor(Account account, Entry entry) {
    if (entry.effect() != Effect.RELEASE) {
      return entry;
    }
    return account.entries().stream()
        .filter(
            next ->
                next.seq() > entry.seq()
                    && account.entry(next.seq() - 1).reverses() == entry.seq()
                    && !next.isReversal()
                    && next.kind().equals(entry.kind())
                    && next.concerns() == entry.concerns())
        .findFirst()
        .map(next -> successor(account, next))
        .orElse(entry);
  }

  private void restoreEvent(Trace trace) {
    if (trace.before().isEmpty()) {
      withdraw(dossier, Snapshots.event(trace.after()));
    } else {
      trail.add(Snapshots.event(trace.before()));
    }
  }

  private void restoreReading(Trace trace) {
    Reading now =
        dossier.readings().stream()
            .filter(reading -> Snapshots.of(reading).equals(trace.after()))
            .findFirst()
            .orElseThrow(Undo::changedSince);
    if (trace.before().isEmpty()) {
      dossier.tx().store(ReadingStore.class).remove(List.of(now), dossier.caller().user());
    } else {
      trail.correct(now, Snapshots.withKwh(now, trace.before()));
    }
  }

  private void restoreUsage(Trace trace) {
    List<UsageBlock> old =
        Snapshots.usage(dossier.tx(), dossier.contract().supplyPoint(), trace.before());
    Days days = old.get(0).days().span(old.get(old.size() - 1).days());
    String now = Snapshots.of(days.first(), dossier.halfHours(days).copyOf(days));
    // Steps of the first release did not keep what they wrote.
    if (!trace.after().isEmpty() && !trace.after().equals(now)) {
      throw changedSince();
    }
    dossier.tx().store(UsageStore.class).add(old);
  }

  private static Refusal changedSince() {
    return Refusal.of(
        "この手続の後に同じ記録が訂正されているため、取り消せません。正しい値を import で取り込んでください",
        "The same record has been corrected since, so the step cannot be reversed; import the right values");
  }
}
