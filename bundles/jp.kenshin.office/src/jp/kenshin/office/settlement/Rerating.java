package jp.kenshin.office.settlement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import jp.kenshin.kernel.demand.DemandHistory;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billable;
import jp.kenshin.office.billing.Rater;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.steps.Dossier;

/** Rates invoices again, as they would have been had something been otherwise. */
final class Rerating {
  private Rerating() {}

  /**
   * The sum of the totals that these invoices would have had.
   *
   * @param invoices at least one, oldest first
   * @throws MissingInput if one cannot be rated
   */
  static Yen total(
      Dossier dossier, List<Invoice> invoices, UnaryOperator<RatingRequest> otherwise) {
    Rater rater = new Rater(dossier.tx());
    Contract contract = dossier.contract();
    List<Billable> known =
        rater.billables(
            List.of(contract),
            invoices.get(0).billMonth().minusMonths(1),
            invoices.get(invoices.size() - 1).billMonth().plusMonths(1));
    List<Billable> periods = new ArrayList<>();
    for (Invoice invoice : invoices) {
      periods.add(
          known.stream()
              .filter(period -> period.days().equals(invoice.days()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new MissingInput(
                          MissingInput.Input.READING,
                          Text.of(
                              "請求書 {0} の検針値が変わっています。先に rebill で訂正してください",
                              "The reading behind {0} has changed; first correct it with rebill",
                              invoice.number()))));
    }
    InstalledSet set = dossier.tx().sets().require(contract.set());
    return rater.requests(periods, DemandHistory.MONTHS).stream()
        .map(request -> Rater.rate(set, otherwise.apply(request)).total())
        .reduce(Yen.ZERO, Yen::plus);
  }

  static Yen billed(List<Invoice> invoices) {
    return invoices.stream().map(Invoice::total).reduce(Yen.ZERO, Yen::plus);
  }

  /** The same request with each part changed. */
  static RatingRequest withParts(RatingRequest old, UnaryOperator<Part> change) {
    return new RatingRequest(
        old.area(),
        old.contractStart(),
        old.period(),
        old.parts().stream().map(change).toList(),
        old.reading(),
        old.halfHours(),
        old.pastDemand(),
        old.events(),
        old.reference());
  }
}
