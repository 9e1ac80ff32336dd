package com.example.hinata;

import java.util.List;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Parts;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;
import org.osgi.service.component.annotations.Component;

/** The one service that a tariff bundle provides. */
@Component(service = TariffSet.class)
public final class HinataTariff implements TariffSet {
  @Override
  public String id() {
    return "hinata";
  }

  @Override
  public Text label() {
    return Text.of("ひなたでんき（見本）", "Hinata Denki (an example)");
  }

  @Override
  public List<Plan> plans(Tables tables) {
    return HinataPlan.ALL.all();
  }

  @Override
  public List<Field> contractFields() {
    return HinataPlan.FIELDS;
  }

  @Override
  public List<RateType> rates() {
    return List.of();
  }

  @Override
  public Bill rate(RatingRequest request) {
    return Worksheet.fill(request, HinataPlan.ALL, HinataTariff::charge);
  }

  /** §7: due 20 days after issue, or on the next bank day. */
  @Override
  public PaymentTerms payment() {
    return issue -> issue.calendar().bankDayOnOrAfter(issue.issued().plusDays(20));
  }

  /** No deposit, no suspension, and leaving is free. */
  @Override
  public WorkflowTerms workflows() {
    return new WorkflowTerms() {};
  }

  @Override
  public List<Example> examples() {
    return List.of(
        new Example("standard", Area.TOKYO, Values.of("kva", "6"), 300, MeterReading.BLANK),
        new Example("night", Area.TOKYO, Values.of("kva", "8"), 500, MeterReading.BLANK));
  }

  private static void charge(Worksheet sheet) {
    // §5: a change of plan, size or price splits the period.
    List<Part> parts = Parts.merged(sheet.request().parts(), List.of(ContractSize.KVA.field()));
    for (Segment segment :
        sheet.share(Parts.cut(parts, part -> plan(part).editions().revisions()))) {
      HinataPlan plan = plan(segment.part());
      HinataPlan.Prices prices = sheet.edition(plan.editions(), segment);
      Proration share = segment.proration(sheet.period(), sheet.period().metering().count());
      MonthlyCharge basic =
          MonthlyCharge.basic(
              ContractSize.KVA.quantity(segment.fields()), prices.perKva(), plan.clause());
      sheet.add(segment, (sheet.isUnused() ? basic.halvedForNoUse() : basic).prorated(share));
      sheet.add(
          segment, prices.energy().lines(segment.usage(), sheet.calendar(), share, plan.clause()));
    }
    Levies.add(sheet, Clause.of("§6"));
  }

  private static HinataPlan plan(Part part) {
    return HinataPlan.ALL.get(part.plan(), Area.TOKYO);
  }
}
