package jp.kenshin.tariff.smilepower.internal;

import java.util.List;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Parts;
import jp.kenshin.kernel.charge.PowerFactor;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Taxed;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** A month's bill under §14 and §19. */
final class SmileRating {
  /**
   * The retailer revises it each May (別表2-2); until a revision is imported, the printed one holds.
   */
  static final RateType GREEN_RATE =
      RateType.monthly("green_premium", Text.of("環境価値負担額", "renewable premium"), "1.98");

  private static final Price PRINTED_GREEN_PRICE = Price.of("1.98");
  private static final Price PAPER_FEE_BEFORE_TAX = Price.of("200");
  private static final int DAYS_IN_MONTH = 30;
  private static final long POWER_FACTOR_STEP_PERCENT = 5;

  private static final Clause SUSPENSION = Clause.of("§30");
  private static final Clause PAPER = Clause.of("§49(2)");
  private static final Clause GREEN = Clause.of("別表2-2");
  private static final Clause SURCHARGE = Clause.of("附則2");

  private final Worksheet sheet;
  private int suspendedDaysLeft = DAYS_IN_MONTH;

  private SmileRating(Worksheet sheet) {
    this.sheet = sheet;
  }

  static Bill rate(RatingRequest request) {
    return Worksheet.fill(request, SmilePrices.PLANS, sheet -> new SmileRating(sheet).addAll());
  }

  private void addAll() {
    List<Part> priced =
        Parts.mergedBy(
            sheet.request().parts(),
            part -> part.fields().only(plan(part).pricingFields()).with("plan", part.plan()));
    for (Segment segment :
        sheet.share(Parts.cut(priced, part -> plan(part).tables().revisions()))) {
      addPlanCharges(segment);
    }
    addGreenPremium();
    if (sheet.request().closingFields().isYes(SmileFields.PAPER)) {
      sheet.add(
          Taxed.fee(
              Text.of("請求書発行手数料", "Paper bill fee"), PAPER_FEE_BEFORE_TAX, sheet.taxRate(), PAPER));
    }
    Levies.add(sheet, SURCHARGE);
  }

  private void addPlanCharges(Segment segment) {
    SmilePlan plan = plan(segment.part());
    PriceTable table = sheet.edition(plan.tables(), segment);
    Proration share = proration(segment);
    boolean halved = sheet.isUnused() && table.atNoUse() == PriceTable.AtNoUse.HALF;
    MonthlyCharge basic = table.basic().monthly(segment.fields(), plan.clause());
    if (halved) {
      basic = basic.halvedForNoUse();
    } else if (plan.isForMotivePower() && segment.fields().has(SmileFields.POWER_FACTOR)) {
      PowerFactor declared = PowerFactor.of(segment.fields().decimal(SmileFields.POWER_FACTOR));
      basic = declared.stepped(basic, POWER_FACTOR_STEP_PERCENT);
    }
    sheet.add(segment, basic.prorated(share));
    sheet.add(
        segment, table.energy().lines(segment.usage(), sheet.calendar(), share, plan.clause()));
    SmileFuel.add(sheet, segment, table.basic().block(), share);

    int stopped =
        Math.min(sheet.request().daysIn(SupplyEvent.SUSPENSION, segment.days()), suspendedDaysLeft);
    suspendedDaysLeft -= stopped;
    if (stopped > 0 && !halved) {
      sheet.add(
          segment, basic.suspensionDiscount(new Proration(stopped, DAYS_IN_MONTH), SUSPENSION));
    }
    sheet.flagLoadAbove(segment, table.basic().watts(segment.fields()));
  }

  /** §19(1): from 26 to 34 days count as a month. */
  private Proration proration(Segment segment) {
    int days = segment.days().count();
    return segment.isIrregularIn(sheet.period()) && (days <= 25 || days >= 35)
        ? new Proration(days, DAYS_IN_MONTH)
        : Proration.NONE;
  }

  private void addGreenPremium() {
    List<Part> parts =
        Parts.mergedBy(sheet.request().parts(), part -> part.fields().isYes(SmileFields.GREEN));
    for (Segment segment : sheet.share(parts)) {
      if (segment.fields().isYes(SmileFields.GREEN) && !segment.kwh().isZero()) {
        Price price = sheet.findPrice(GREEN_RATE, segment.part()).orElse(PRINTED_GREEN_PRICE);
        Text label = Text.of("環境価値負担額", "100% renewable premium");
        sheet.add(segment, Line.of(LineKind.ADJUSTMENT, label, segment.kwh(), price, GREEN));
      }
    }
  }

  private SmilePlan plan(Part part) {
    return SmilePrices.PLANS.get(part.plan(), sheet.request().area());
  }
}
