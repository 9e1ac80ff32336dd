package jp.kenshin.office.comparison;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Rater;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.intake.CommonFields;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prices a contract's last twelve months on every installed plan that its site could have. */
@Component(service = Comparison.class)
public final class Comparison {
  private final Office office;

  @Activate
  public Comparison(@Reference Office office) {
    this.office = office;
  }

  /** The contract fields that a comparison can be given, such as another plan's agreed prices. */
  public List<Field> fields() {
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      return CommonFields.merged(
          lease.sets().all().stream().flatMap(set -> set.tariff().contractFields().stream()));
    }
  }

  /**
   * Changes nothing.
   *
   * @param given fields to lay over the contract's
   * @param withIneligible whether to list the area's other plans too, each with its reason
   */
  public Quotation compare(Caller caller, String contractId, Values given, boolean withIneligible) {
    return office.read(
        caller,
        tx -> {
          Contract contract = new ContractBook(tx, caller).require(contractId);
          ContractVersion version = contract.on(caller.today());
          Plan current = tx.plans().require(version.plan(), contract.area());
          tx.sets()
              .require(contract.set())
              .tariff()
              .contractFields()
              .forEach(field -> field.optional().check(given));
          Rater rater = new Rater(tx);
          UsageYear year = UsageYear.of(tx, rater, contract, caller.today());
          Site site = new Site(current, version.values(), given);
          Quoter quoter = new Quoter(site, year, rater.references());
          List<Quote> quotes = new ArrayList<>();
          for (Plans.Offer offer : tx.plans().all()) {
            if (offer.plan().area() == contract.area()) {
              quotes.addAll(
                  offer.id().equals(version.plan())
                      ? quoter.current(offer)
                      : List.of(quoter.other(offer)));
            }
          }
          quotes.removeIf(
              quote -> !withIneligible && quote.standing() == Quote.Standing.INELIGIBLE);
          quotes.sort(Quote.CHEAPEST_FIRST);
          Text summary =
              Text.of(
                  "{0} {1}: {2}（{3} か月）の使用実績による試算（税込、円）",
                  "{0} {1}: its usage of {2} ({3} months) on each plan, in yen with tax",
                  contract.id(),
                  version.customerName(),
                  year.days(),
                  year.periods().size());
          return new Quotation(
              summary,
              year.periods().stream().map(RatingRequest::period).toList(),
              List.copyOf(quotes),
              year.warnings());
        });
  }
}
