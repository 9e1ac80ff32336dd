package jp.kenshin.office.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
import jp.kenshin.office.reference.References;

/**
 * Gathers a period's inputs and puts them to its tariff set, storing nothing. Billing, a dry run,
 * rebilling, comparison and settlement all rate through it.
 */
public final class Rater {
  private final Transaction tx;
  private final References references;

  public Rater(Transaction tx) {
    this(tx, References.of(tx));
  }

  /** On reference data that was read earlier, or that is only supposed. */
  public Rater(Transaction tx, References references) {
    this.tx = tx;
    this.references = references;
  }

  public References references() {
    return references;
  }

  /** The periods of these bill months, billed or not, by contract and then oldest first. */
  public List<Billable> billables(List<Contract> contracts, YearMonth from, YearMonth to) {
    // A short last period may be stored under the month before its own.
    Map<SupplyPoint, List<Reading>> readings =
        tx
            .store(ReadingStore.class)
            .of(contracts.stream().map(Contract::supplyPoint).toList(), from.minusMonths(1), to)
            .stream()
            .collect(Collectors.groupingBy(Reading::point));
    List<Billable> found = new ArrayList<>();
    for (Contract contract : contracts) {
      for (Reading reading : readings.getOrDefault(contract.supplyPoint(), List.of())) {
        Billable.of(contract, reading)
            .filter(
                one ->
                    !one.period().billMonth().isBefore(from)
                        && !one.period().billMonth().isAfter(to))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** Rates each period. One that fails is held alone. */
  public List<Rated> rate(List<Billable> billables) {
    return rate(billables, inputs(billables));
  }

  public Rated rate(Billable billable) {
    return rate(List.of(billable)).get(0);
  }

  /**
   * The requests, to change before rating them. One on a plan that is not installed has all of the
   * contract's fields.
   *
   * @param lookBackMonths demand history to include even if the contract's own plan needs none
   */
  public List<RatingRequest> requests(List<Billable> billables, int lookBackMonths) {
    RatingInputs inputs = new RatingInputs(tx, references.plans(), billables, lookBackMonths);
    return billables.stream().map(one -> request(one, inputs)).toList();
  }

  /** Rates a request on a set. Whatever goes wrong in the set's code becomes a hold. */
  public static Bill rate(InstalledSet set, RatingRequest request) {
    return guarded(set, () -> set.tariff().rate(request));
  }

  /** Calls a set's code, which must not be able to stop other contracts' bills. */
  static <T> T guarded(InstalledSet set, Supplier<T> call) {
    try {
      return call.get();
    } catch (MissingInput missing) {
      throw missing;
    } catch (Refusal refusal) {
      throw new MissingInput(MissingInput.Input.CONTRACT, refusal.reason());
    } catch (RuntimeException | LinkageError fault) {
      Logger.getLogger(Rater.class.getName())
          .log(Level.SEVERE, "The tariff set " + set.id() + " failed", fault);
      throw new MissingInput(
          MissingInput.Input.TARIFF,
          Text.of(
              "料金セット {0} {1} が計算に失敗しました（{2}）。提供元に連絡してください",
              "The tariff set {0} {1} failed ({2}); tell its maker",
              set.id(),
              set.version(),
              fault.toString()));
    }
  }

  RatingInputs inputs(List<Billable> billables) {
    return new RatingInputs(tx, references.plans(), billables, 0);
  }

  List<Rated> rate(List<Billable> billables, RatingInputs inputs) {
    List<Rated> rated = new ArrayList<>(billables.size());
    for (Billable one : billables) {
      try {
        InstalledSet set = references.plans().sets().require(one.contract().set());
        RatingRequest request = request(one, inputs);
        request
            .parts()
            .forEach(
                part ->
                    references.plans().require(new PlanId(set.id(), part.plan()), request.area()));
        rated.add(new Rated.Billed(one, request, rate(set, request)));
      } catch (MissingInput missing) {
        rated.add(new Rated.Held(one, missing));
      }
    }
    return rated;
  }

  private RatingRequest request(Billable billable, RatingInputs inputs) {
    Contract contract = billable.contract();
    return new RatingRequest(
        contract.area(),
        contract.start(),
        billable.period(),
        parts(contract, billable.days()),
        billable.reading().figures(),
        inputs.halfHours(billable),
        inputs.pastDemand(billable),
        inputs.events(contract).stream()
            .filter(event -> !event.first().isAfter(billable.days().last()))
            .toList(),
        references.forSet(contract.set()));
  }

  private List<Part> parts(Contract contract, Days days) {
    List<Part> parts = new ArrayList<>(1);
    Part current = part(contract, contract.on(days.first()), days);
    for (ContractVersion version : contract.versions()) {
      if (version.effective().isAfter(days.first()) && days.contains(version.effective())) {
        Part next = part(contract, version, new Days(version.effective(), days.last()));
        if (!next.plan().equals(current.plan()) || !next.fields().equals(current.fields())) {
          parts.add(
              new Part(
                  Days.until(current.days().first(), version.effective()),
                  current.plan(),
                  current.fields()));
          current = next;
        }
      }
    }
    parts.add(current);
    return parts;
  }

  private Part part(Contract contract, ContractVersion version, Days days) {
    PlanId plan = version.plan();
    Values fields =
        references
            .plans()
            .find(plan, contract.area())
            .map(known -> version.values().only(known.fields()))
            .orElse(version.values());
    return new Part(days, plan.plan(), fields);
  }
}
