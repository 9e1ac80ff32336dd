package jp.kenshin.tariff.solarmate.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.Catalog;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.TableType;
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
import jp.kenshin.kernel.text.Text;
import org.osgi.service.component.annotations.Component;

/** Solar Mate's low-voltage terms (レネックス電力 電気需給約款, in force from 2021-03-15). */
@Component(service = TariffSet.class)
public final class SolarMateTariff implements TariffSet {
  static final String ID = "solarmate";

  private record Parsed(List<Values> rows, Catalog<MenuPlan> plans) {}

  /** A billing run hands over the same rows for every contract, so they are parsed once. */
  private volatile Parsed latest = new Parsed(List.of(), MenuPlan.catalog(List.of()));

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Text label() {
    return Text.of("ソーラーメイトでんき", "Solar Mate");
  }

  @Override
  public List<Plan> plans(Tables tables) {
    return catalog(tables).all();
  }

  @Override
  public List<Field> contractFields() {
    return Stream.concat(MenuPlan.SIZES.stream(), MenuPlan.COMMON.stream()).toList();
  }

  @Override
  public List<Field> readingFields() {
    return List.of(SolarMateRating.SOLAR_KWH);
  }

  @Override
  public List<RateType> rates() {
    return List.of(Fuel.ADJUSTMENT);
  }

  @Override
  public List<TableType> tables() {
    return List.of(Menu.TABLE);
  }

  @Override
  public List<EventType> events() {
    return List.of(SolarMateRating.INTERRUPTION);
  }

  @Override
  public Bill rate(RatingRequest request) {
    return SolarMateRating.rate(request, catalog(request.reference().tables()));
  }

  @Override
  public PaymentTerms payment() {
    return new SolarMatePayment();
  }

  @Override
  public WorkflowTerms workflows() {
    return new SolarMateWorkflows();
  }

  @Override
  public List<Example> examples() {
    MeterReading solar = new MeterReading(null, null, null, Values.of("solar_kwh", "140"));
    return List.of(
        new Example(
            "example-ampere",
            Area.TOKYO,
            Values.of("ampere", "40", "solar_price", "26.5"),
            240,
            solar),
        new Example(
            "example-kva",
            Area.KYUSHU,
            Values.of("kva", "8", "solar_monthly", "2970"),
            420,
            MeterReading.BLANK));
  }

  /** Made-up prices, which are no retailer's. */
  @Override
  public Tables exampleTables() {
    Values shape = Values.of("valid_from", "2000-01-01", "tier1_kwh", "120", "tier2_kwh", "300");
    Values byAmpere =
        Values.of(
            "plan",
            ID + "/example-ampere",
            "area",
            "tokyo",
            "basic_per",
            "10A",
            "basic_price",
            "300",
            "tier1_price",
            "29",
            "tier2_price",
            "35",
            "tier3_price",
            "39",
            "tax",
            "included");
    Values byKva =
        Values.of(
            "plan",
            ID + "/example-kva",
            "area",
            "kyushu",
            "basic_per",
            "kVA",
            "basic_price",
            "280",
            "tier1_price",
            "17",
            "tier2_price",
            "21.5",
            "tier3_price",
            "24",
            "tax",
            "excluded");
    return new Tables(Map.of(Menu.TABLE.name(), List.of(shape.with(byAmpere), shape.with(byKva))));
  }

  private Catalog<MenuPlan> catalog(Tables tables) {
    List<Values> rows = tables.rows(Menu.TABLE);
    Parsed parsed = latest;
    if (parsed.rows() != rows) {
      parsed = new Parsed(rows, MenuPlan.catalog(rows));
      latest = parsed;
    }
    return parsed.plans();
  }
}
