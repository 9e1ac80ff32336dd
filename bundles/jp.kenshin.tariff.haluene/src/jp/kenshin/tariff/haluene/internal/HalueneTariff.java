package jp.kenshin.tariff.haluene.internal;

import java.math.BigDecimal;
import java.util.List;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;
import org.osgi.service.component.annotations.Component;

/** Haluene's high and extra-high voltage terms (ハルエネ 電気需給約款, as corrected on 2020-01-24). */
@Component(service = TariffSet.class)
public final class HalueneTariff implements TariffSet {
  @Override
  public String id() {
    return "haluene";
  }

  @Override
  public Text label() {
    return Text.of("ハルエネ", "Haluene");
  }

  @Override
  public List<Plan> plans(Tables tables) {
    return HaluenePrices.PLANS.all();
  }

  @Override
  public List<Field> contractFields() {
    return HaluenePlan.FIELDS;
  }

  @Override
  public List<RateType> rates() {
    return List.of(
        Fuel.ADJUSTMENT, MarketEnergy.WHEELING, MarketEnergy.SPOT_FEE, MarketEnergy.PROCUREMENT);
  }

  @Override
  public List<EventType> events() {
    return List.of(ContractPower.equipmentIncrease(Clause.of("§18")));
  }

  @Override
  public Bill rate(RatingRequest request) {
    return HalueneRating.rate(request);
  }

  @Override
  public PaymentTerms payment() {
    return new HaluenePayment();
  }

  @Override
  public WorkflowTerms workflows() {
    return new HalueneWorkflows();
  }

  @Override
  public List<Example> examples() {
    MeterReading reading = new MeterReading(null, null, BigDecimal.valueOf(98), Values.NONE);
    return List.of(
        new Example("hv-market", Area.TOKYO, Values.of("management_percent", "5"), 60_000, reading),
        new Example("hv-basic", Area.KYUSHU, Values.of("reserve", "line"), 45_000, reading),
        new Example(
            "ehv-basic",
            Area.CHUBU,
            Values.of("kw", "2500", "surcharge_relief_percent", "80"),
            650_000,
            reading),
        new Example(
            "ehv-market",
            Area.KANSAI,
            Values.of("kw", "3000", "management_percent", "3.5", "reserve", "source"),
            800_000,
            reading));
  }
}
