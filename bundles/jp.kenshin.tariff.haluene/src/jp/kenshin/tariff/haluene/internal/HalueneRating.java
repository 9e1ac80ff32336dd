package jp.kenshin.tariff.haluene.internal;

import java.util.List;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.Parts;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.demand.DemandCharges;
import jp.kenshin.kernel.demand.Reserve;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.Clause;

/** A month's bill under §11の2 to §11の6, §18, §19 and §22. */
final class HalueneRating {
  private static final Clause EXCESS = Clause.of("§22-3");
  private static final Clause SURCHARGE = Clause.of("附則");

  private final Worksheet sheet;
  private final DemandCharges demand;

  private HalueneRating(Worksheet sheet) {
    this.sheet = sheet;
    this.demand = new DemandCharges(sheet);
  }

  static Bill rate(RatingRequest request) {
    return Worksheet.fill(request, HaluenePrices.PLANS, sheet -> new HalueneRating(sheet).addAll());
  }

  private void addAll() {
    List<Part> parts = Parts.merged(sheet.request().parts(), HaluenePlan.PRICING);
    List<Segment> segments =
        demand.power().segments(Parts.cut(parts, part -> plan(part).tables().revisions()));
    segments.forEach(this::addPlanCharges);
    demand.addExcess(segments, segment -> table(segment).basic(), EXCESS);
    Levies.add(sheet, SURCHARGE);
  }

  private void addPlanCharges(Segment segment) {
    HaluenePlan plan = plan(segment.part());
    HaluenePrices.Table table = table(segment);
    // The terms give no proration; §12-2 defers to the grid operator's metering period.
    Proration share = segment.proration(sheet.period(), sheet.period().metering().count());
    sheet.add(segment, demand.basic(segment, table.basic(), plan.clause()).prorated(share));
    Kw power = demand.power().of(segment.part());
    Reserve.of(segment.fields())
        .map(kind -> kind.charge(segment.fields(), power, table.reserve(kind), HaluenePlan.RESERVE))
        .ifPresent(reserve -> sheet.add(segment, reserve.prorated(share)));
    if (plan.isMarket()) {
      MarketEnergy.add(sheet, segment, plan.clause());
    } else {
      sheet.add(
          segment,
          table.seasons().lines(segment.usage(), sheet.calendar(), Proration.NONE, plan.clause()));
      Fuel.addSupplied(sheet, segment, plan.clause());
    }
  }

  private HaluenePrices.Table table(Segment segment) {
    return sheet.edition(plan(segment.part()).tables(), segment);
  }

  private HaluenePlan plan(Part part) {
    return HaluenePrices.PLANS.get(part.plan(), sheet.request().area());
  }
}
