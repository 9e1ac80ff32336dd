package jp.kenshin.office.comparison;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billable;
import jp.kenshin.office.billing.Rated;
import jp.kenshin.office.billing.Rater;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.reference.RateIntake;
import jp.kenshin.office.reference.References;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Rates a month of the whole portfolio twice: as things are, and as supposed. */
@Component(service = Simulation.class)
public final class Simulation {
  /** The change in revenue, and the customers most affected. */
  public record Result(Outcome outcome, Listing<Effect> mostAffected) {}

  private final Office office;
  private final Imports imports;

  @Activate
  public Simulation(@Reference Office office, @Reference Imports imports) {
    this.office = office;
    this.imports = imports;
  }

  /** A field for each rate that a supposition can set. */
  public List<Field> rateFields(Supposition supposition) {
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      InstalledSets sets = supposition.bundle().map(lease.sets()::with).orElse(lease.sets());
      return RateIntake.types(sets).values().stream()
          .map(
              type ->
                  Field.of(
                          type.name(),
                          type.label().in(Language.JA),
                          type.label().in(Language.EN),
                          FieldType.DECIMAL)
                      .between("-10000000", "10000000"))
          .toList();
    }
  }

  /** Takes every period of the bill month that has a reading, billed or not. Changes nothing. */
  public Result simulate(
      Caller caller, YearMonth month, Supposition supposition, int mostAffected) {
    Tally tally = new Tally(mostAffected);
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      References supposed = suppose(caller, month, supposition);
      office.visit(caller, tx -> rateBothWays(tx, caller, month, supposed, tally));
    }
    if (tally.isEmpty()) {
      throw Refusal.of(
          "{0} 分の検針値がありません。検針値のある請求月を指定してください",
          "No contract has a reading for {0}; name a bill month that has readings", month);
    }
    return new Result(tally.outcome(month), Effect.COLUMNS.list(tally.greatest()));
  }

  /** The files go through the real import, in a short transaction of their own that is undone. */
  private References suppose(Caller caller, YearMonth month, Supposition supposition) {
    if (supposition.files().isEmpty()) {
      return office.read(caller, tx -> supposition.in(tx, month));
    }
    List<References> supposed = new ArrayList<>();
    imports.run(
        caller.previewing(),
        "simulation",
        session -> {
          supposition.files().get().accept(session);
          supposed.add(supposition.in(session.tx(), month));
        });
    return supposed.get(0);
  }

  private static void rateBothWays(
      Transaction tx, Caller caller, YearMonth month, References supposed, Tally tally) {
    Rater now = new Rater(tx);
    Rater then = new Rater(tx, supposed);
    long contracts = tx.store(ContractStore.class).count();
    AtomicLong done = new AtomicLong();
    new ContractBook(tx, caller)
        .forEachChunk(
            chunk -> {
              caller
                  .progress()
                  .step(Text.of("試算", "Simulating"), done.getAndAdd(chunk.size()), contracts);
              List<Billable> periods = now.billables(chunk, month, month);
              Iterator<Rated> after = then.rate(periods).iterator();
              now.rate(periods).forEach(before -> tally.add(Effect.of(before, after.next())));
            });
  }
}
