package jp.kenshin.office.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.ReferenceData;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Rater;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.reference.References;

/** Rates one site's year on one plan after another. */
record Quoter(Site site, UsageYear year, References references) {
  /** The contract as it is; and once more if the fields that were given change it. */
  List<Quote> current(Plans.Offer offer) {
    Values own = site.fields().only(offer.plan().fields());
    Quote asItIs = rate(offer, own, Quote.Standing.CURRENT, List.of());
    boolean changed =
        !site.given().equals(Values.NONE) && !site.fieldsFor(offer.plan()).equals(own);
    return changed ? List.of(asItIs, other(offer)) : List.of(asItIs);
  }

  Quote other(Plans.Offer offer) {
    Plan plan = offer.plan();
    Optional<Text> objection = site.objectionTo(plan);
    if (objection.isPresent()) {
      return without(offer, Quote.Standing.INELIGIBLE, objection.get());
    }
    List<Text> lacking = site.lacking(plan);
    return lacking.isEmpty()
        ? rate(offer, site.fieldsFor(plan), Quote.Standing.RATED, site.assumptions(plan))
        : without(offer, Quote.Standing.UNRATED, Text.join("; ", lacking));
  }

  /** A total over fewer months would look cheap, so one period that is held leaves none. */
  private Quote rate(
      Plans.Offer offer, Values fields, Quote.Standing standing, List<Text> remarks) {
    ReferenceData data = references.forSet(offer.set().id());
    List<Bill> bills = new ArrayList<>();
    List<Text> holds = new ArrayList<>();
    for (RatingRequest period : year.periods()) {
      try {
        bills.add(Rater.rate(offer.set(), period.onPlan(offer.plan().id(), fields, data)));
      } catch (MissingInput missing) {
        holds.add(Text.of("{0} 分: {1}", "{0}: {1}", period.period().billMonth(), missing.reason()));
      }
    }
    if (holds.isEmpty()) {
      return new Quote(offer.id(), offer.plan().label(), standing, bills, Text.join("; ", remarks));
    }
    Text reason =
        holds.size() == 1
            ? holds.get(0)
            : Text.of(
                "{0}（ほか {1} か月）", "{0} (and {1} more months)", holds.get(0), holds.size() - 1);
    return without(
        offer, standing == Quote.Standing.CURRENT ? standing : Quote.Standing.UNRATED, reason);
  }

  private static Quote without(Plans.Offer offer, Quote.Standing standing, Text reason) {
    return new Quote(offer.id(), offer.plan().label(), standing, List.of(), reason);
  }
}
