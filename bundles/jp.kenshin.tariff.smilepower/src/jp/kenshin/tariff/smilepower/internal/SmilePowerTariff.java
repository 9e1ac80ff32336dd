package jp.kenshin.tariff.smilepower.internal;

import java.util.List;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.kernel.text.Text;
import org.osgi.service.component.annotations.Component;

/** Smile Power's low-voltage terms (藤田商店 電力需給約款, in force from 2023-09-01). */
@Component(service = TariffSet.class)
public final class SmilePowerTariff implements TariffSet {
  @Override
  public String id() {
    return "smilepower";
  }

  @Override
  public Text label() {
    return Text.of("スマイルパワー", "Smile Power");
  }

  @Override
  public List<Plan> plans(Tables tables) {
    return SmilePrices.PLANS.all();
  }

  @Override
  public List<Field> contractFields() {
    return SmileFields.ALL;
  }

  @Override
  public List<RateType> rates() {
    return List.of(Fuel.CRUDE, Fuel.LNG, Fuel.COAL, SmileRating.GREEN_RATE);
  }

  @Override
  public Bill rate(RatingRequest request) {
    return SmileRating.rate(request);
  }

  @Override
  public PaymentTerms payment() {
    return new SmilePowerPayment();
  }

  @Override
  public WorkflowTerms workflows() {
    return new SmilePowerWorkflows();
  }

  @Override
  public List<Example> examples() {
    return List.of(
        example(Brand.OUCHI, Area.KANSAI, 320),
        example(Brand.DENTO_S, Area.CHUBU, 280, "ampere", "40", "paper", "yes"),
        example(Brand.DENKA, Area.SHIKOKU, 620, "kw", "12", "green", "yes"),
        example(Brand.BUSINESS, Area.CHUGOKU, 900, "kva", "12"),
        example(Brand.POWER_R, Area.KANSAI, 1100, "kw", "10", "power_factor", "90"),
        example(Brand.OUCHI_GAS, Area.SHIKOKU, 350),
        example(Brand.DENTO_L, Area.CHUBU, 700, "kva", "10"),
        example(Brand.BUSINESS_GAS, Area.SHIKOKU, 800, "kva", "10"));
  }

  private static Example example(Brand brand, Area area, long kwh, String... fields) {
    return new Example(brand.code(), area, Values.of(fields), kwh, MeterReading.BLANK);
  }
}
