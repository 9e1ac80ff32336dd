package jp.kenshin.office.steps;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.EventStore;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
import jp.kenshin.office.metering.UsageStore;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Posted;
import org.eclipse.jdt.annotation.Nullable;

/** Makes a step's changes, and keeps the traces by which {@link Undo} can take them back. */
public final class Trail {
  private final Dossier dossier;
  private final List<Trace> traces = new ArrayList<>();
  private final List<Entry> posted = new ArrayList<>();
  private Values noted = Values.NONE;
  private boolean repeat;

  public Trail(Dossier dossier) {
    this.dossier = dossier;
  }

  /** Keeps a value with the step, such as a day that the clerk left to its default. */
  public void note(Field field, Object value) {
    noted =
        noted.with(field.name(), value instanceof Coded coded ? coded.code() : value.toString());
  }

  public void note(Values values) {
    noted = noted.with(values);
  }

  /** Says that there is nothing to do or to record, and passes the answer on. */
  public Outcome nothing(Outcome answer) {
    repeat = true;
    return answer;
  }

  public Entry post(Posting posting) {
    return track(dossier.accounts().post(dossier.id(), posting));
  }

  /** Takes over what was posted through {@link Accounts}. */
  public Entry track(Posted result) {
    if (result.isNew()) {
      traces.add(new Trace(Trace.Kind.ENTRY, "", Integer.toString(result.entry().seq())));
      posted.addAll(result.added());
    }
    return result.entry();
  }

  /**
   * Posts a ruling's charges. They share one document, so their tax is cut once, on their sum.
   * Without a due date, they fall due with the next invoice.
   */
  public void charge(Ruling ruling, @Nullable LocalDate due) {
    Yen taxed = Yen.ZERO;
    for (Ruling.Item item : ruling.items()) {
      WorkedCharge charge = item.charge();
      Posting posting =
          posting(ChargeKinds.of(item.kind()), charge, due, charge.clause().toString());
      if (charge.tax() == TaxTreatment.INCLUDED) {
        Percent rate = dossier.accounts().taxRate(dossier.id());
        Yen taxSoFar = Tax.includedIn(taxed, rate);
        taxed = taxed.plus(charge.amount());
        posting.holdingTax(Tax.includedIn(taxed, rate).minus(taxSoFar), rate);
      }
      post(posting);
    }
  }

  public void charge(
      EntryKind kind, WorkedCharge charge, @Nullable LocalDate due, String reference) {
    post(posting(kind, charge, due, reference));
  }

  /** Stores a new or changed contract. */
  public void save(Contract next) {
    // A contract is never deleted, so undoing a new one leaves it without any days.
    Contract before = dossier.findContract().orElse(next.endingOn(next.start()));
    Contract after = dossier.book().save(next);
    dossier.changed(after);
    trace(Trace.Kind.VERSIONS, Snapshots.versionsOf(before), Snapshots.versionsOf(after));
    trace(Trace.Kind.END, Snapshots.endOf(before), Snapshots.endOf(after));
  }

  public void add(SupplyEvent event) {
    dossier.tx().store(EventStore.class).add(dossier.id(), event, dossier.caller().user());
    trace(Trace.Kind.EVENT, "", Snapshots.of(event));
  }

  /** Gives an event that was still lasting its last day. */
  public void close(SupplyEvent event, LocalDate last) {
    Undo.withdraw(dossier, event);
    trace(Trace.Kind.EVENT, Snapshots.of(event), "");
    add(new SupplyEvent(event.type(), event.first(), last, event.values()));
  }

  /** Gives a reading another kWh. */
  public void correct(Reading old, Reading next) {
    dossier.tx().store(ReadingStore.class).replace(old, next, dossier.caller().user());
    trace(Trace.Kind.READING, Snapshots.of(old), Snapshots.of(next));
  }

  public void add(Reading reading) {
    dossier.tx().store(ReadingStore.class).add(List.of(reading));
    trace(Trace.Kind.READING, "", Snapshots.of(reading));
  }

  /** Overrides half-hours, of which none may be missing. */
  public void correct(LocalDate first, int[] oldWh, int[] nextWh) {
    String next = Snapshots.of(first, nextWh);
    dossier
        .tx()
        .store(UsageStore.class)
        .add(Snapshots.usage(dossier.tx(), dossier.contract().supplyPoint(), next));
    trace(Trace.Kind.USAGE, Snapshots.of(first, oldWh), next);
  }

  /** The new ledger entries, with any interest that followed. */
  public List<Entry> posted() {
    return List.copyOf(posted);
  }

  /** An outcome with a ruling's notes. */
  public static Outcome noting(Outcome outcome, Ruling ruling) {
    Outcome noted = outcome;
    for (Text note : ruling.notes()) {
      noted = noted.warning(note);
    }
    return noted;
  }

  /** An outcome with the money that was posted, and the balance that it leaves. */
  public Outcome withMoney(Outcome outcome) {
    if (posted.isEmpty()) {
      return outcome;
    }
    Outcome all = outcome;
    for (Entry entry : posted) {
      if (entry.effect() != Effect.NEW_DUE_DATE) {
        all =
            all.with(
                entry.kind().code(), entry.label(), Cell.yen(entry.amount()), Posted.basis(entry));
      }
    }
    return all.with(
        "balance",
        Text.of("未収残高（保証金を除く）", "Balance, without any deposit"),
        Cell.yen(dossier.account().balance()));
  }

  /** Adds the step to the history, unless it did nothing. */
  public Optional<Taken> record(String step, Values given, Text summary) {
    return repeat ? Optional.empty() : Optional.of(append(step, given, summary, 0));
  }

  Taken append(String step, Values given, Text summary, int reverses) {
    Taken taken =
        new Taken(
            dossier.id(),
            dossier.steps().size() + 1,
            dossier.today(),
            Instant.now(),
            dossier.caller().user(),
            step,
            given.with(noted),
            summary,
            List.copyOf(traces),
            reverses);
    dossier.tx().store(StepStore.class).add(taken);
    dossier.added(taken);
    return taken;
  }

  private Posting posting(
      EntryKind kind, WorkedCharge charge, @Nullable LocalDate due, String reference) {
    Posting posting = dossier.accounts().posting(dossier.id(), kind, charge).reference(reference);
    return due == null ? posting : posting.dueOn(due);
  }

  private void trace(Trace.Kind kind, String before, String after) {
    if (!before.equals(after)) {
      traces.add(new Trace(kind, before, after));
    }
  }
}
