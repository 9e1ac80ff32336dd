package jp.kenshin.office.steps;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.EventStore;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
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
    Optional<Contract> known = dossier.findContract();
    Optional<Contract> restored = known;
    for (int at = taken.traces().size() - 1; at >= 0; at--) {
      Trace trace = taken.traces().get(at);
      switch (trace.kind()) {
        case ENTRY ->
            trail.track(
                dossier
                    .accounts()
                    .reverse(dossier.id(), Integer.parseInt(trace.after()), Text.plain(why)));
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
    Transaction tx = dossier.tx();
    tx.store(UsageStore.class)
        .add(Snapshots.usage(tx, dossier.contract().supplyPoint(), trace.before()));
  }

  private static Refusal changedSince() {
    return Refusal.of(
        "この手続の後に同じ記録が訂正されているため、取り消せません。正しい値を import で取り込んでください",
        "The same record has been corrected since, so the step cannot be reversed; import the right values");
  }
}
