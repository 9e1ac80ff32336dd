package jp.kenshin.tariff.fbit.internal;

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

/** F-bit's high and extra-high voltage terms (エフビットでんき電力供給約款, in force from 2018-12-01). */
@Component(service = TariffSet.class)
public final class FbitTariff implements TariffSet {
  @Override
  public String id() {
    return "fbit";
  }

  @Override
  public Text label() {
    return Text.of("エフビットでんき", "F-bit Denki");
  }

  @Override
  public List<Plan> plans(Tables tables) {
    return FbitPlan.ALL.all();
  }

  @Override
  public List<Field> contractFields() {
    return FbitFields.ALL;
  }

  @Override
  public List<RateType> rates() {
    return List.of(Fuel.ADJUSTMENT);
  }

  @Override
  public List<EventType> events() {
    return List.of(
        Curtailments.TYPE,
        BackupUse.TYPE,
        ContractPower.equipmentIncrease(Clause.of("§6(1)②")),
        FbitRating.DELAYED_START,
        FbitRating.EXCUSED_EXCESS);
  }

  @Override
  public Bill rate(RatingRequest request) {
    return FbitRating.rate(request);
  }

  @Override
  public PaymentTerms payment() {
    return new FbitPayment();
  }

  @Override
  public WorkflowTerms workflows() {
    return new FbitWorkflows();
  }

  @Override
  public List<Example> examples() {
    MeterReading reading = new MeterReading(null, null, BigDecimal.valueOf(96), Values.NONE);
    Values flat = Values.of("basic_price", "1450", "energy_price", "17.8");
    Values seasonal = flat.with("summer_price", "19.1");
    Values banded = seasonal.with("peak_price", "22.4").with("night_price", "13.2");
    return List.of(
        new Example("hv", Area.KANSAI, banded.with("kw", "800"), 210_000, reading),
        new Example("hv", Area.TOKYO, flat, 38_000, reading),
        new Example(
            "ehv",
            Area.CHUBU,
            seasonal.with(Values.of("kw", "2400", "reserve", "line", "reserve_price", "72.5")),
            640_000,
            reading));
  }
}
