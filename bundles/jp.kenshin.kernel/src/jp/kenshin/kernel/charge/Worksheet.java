package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** A bill in the making: the request, its settled usage, and the lines and remarks so far. */
public final class Worksheet {
  private final RatingRequest request;
  private final Catalog<?> plans;
  private final List<Line> lines = new ArrayList<>(12);
  private final List<Text> notes = new ArrayList<>();
  private final List<Text> flags = new ArrayList<>();
  private final Usage usage;
  private final Voltage voltage;
  private Kwh billed;
  private @Nullable Demand demand;

  private Worksheet(RatingRequest request, Catalog<?> plans) {
    this.request = request;
    this.plans = plans;
    this.voltage = voltageOf(request.parts().get(request.parts().size() - 1));
    this.usage = Metering.of(request, notes::add, flags::add);
    this.billed = usage.kwh();
  }

  /**
   * Rates a request with a set's charges.
   *
   * @throws MissingInput naming the first obstacle, and with it every rate that the plans lack
   */
  public static Bill fill(RatingRequest request, Catalog<?> plans, Consumer<Worksheet> charges) {
    try {
      Worksheet sheet = new Worksheet(request, plans);
      charges.accept(sheet);
      return sheet.bill();
    } catch (MissingInput first) {
      throw withMissingRates(first, request, plans);
    } catch (FieldRefusal lacking) {
      throw withMissingRates(
          new MissingInput(MissingInput.Input.CONTRACT, lacking.reason()), request, plans);
    }
  }

  public RatingRequest request() {
    return request;
  }

  public BillingPeriod period() {
    return request.period();
  }

  public JapanCalendar calendar() {
    return request.reference().calendar();
  }

  public Usage usage() {
    return usage;
  }

  /** No use (不使用) is 0 kWh for the whole period, after rounding. */
  public boolean isUnused() {
    return usage.kwh().isZero();
  }

  /** The parts with their usage, weighted by the contract's stated size if need be. */
  public List<Segment> share(List<Part> parts) {
    return share(parts, part -> ContractSize.wattsOf(part.fields()));
  }

  public List<Segment> share(List<Part> parts, ToLongFunction<Part> size) {
    return usage.share(parts, size);
  }

  /** The bill month's value of a rate for a part's voltage, or a hold that names it. */
  public Price price(RateType type, Part part) {
    return new Price(require(request, type, voltageOf(part)));
  }

  public Price price(RateType type) {
    return new Price(require(request, type, voltage));
  }

  /** The same for a rate that may be absent. */
  public Optional<Price> findPrice(RateType type, Part part) {
    return request
        .reference()
        .rates()
        .find(type, request.area(), voltageOf(part), period().billMonth())
        .map(Price::new);
  }

  public Percent taxRate() {
    return new Percent(require(request, RateType.TAX, voltage));
  }

  /** The edition of prices for a segment. Days before the first edition are flagged for review. */
  public <T> T edition(Dated<T> prices, Segment segment) {
    LocalDate first = segment.days().first();
    if (first.isBefore(prices.since())) {
      flag(
          Text.of(
              "{0} より前の単価は収録されていないため、{0} 実施の単価で算定しました",
              "Prices from before {0} are not known, so those that took effect on that day were used",
              prices.since()));
    }
    return prices.on(first);
  }

  public void add(Line line) {
    lines.add(line);
  }

  /** Adds a line for a segment, dated if the segment is not the whole period. */
  public void add(Segment segment, Line line) {
    lines.add(
        segment.isSplit()
            ? line.labelled(Text.of("{0}（{1}）", "{0} ({1})", line.label(), segment.days()))
            : line);
  }

  public void add(Segment segment, List<Line> more) {
    for (Line line : more) {
      add(segment, line);
    }
  }

  /** Counts energy that the period's usage does not hold, such as a second meter's. */
  public void alsoSupplied(Kwh more) {
    billed = billed.plus(more);
  }

  /** All of the energy that the bill is for. */
  public Kwh billedKwh() {
    return billed;
  }

  /** Tells the customer something. */
  public void note(Text note) {
    notes.add(note);
  }

  /** Asks a clerk to review something. */
  public void flag(Text flag) {
    if (!flags.contains(flag)) {
      flags.add(flag);
    }
  }

  /** Flags a load that a contract of this many watts could not have drawn; 0 is any size. */
  public void flagLoadAbove(Segment segment, long watts) {
    if (watts == 0) {
      return;
    }
    Usage own = segment.usage();
    BigDecimal read = request.reading().maxKw();
    Kw load;
    if (own.hasHalfHours()) {
      load = own.peak();
    } else if (read != null && !segment.isSplit()) {
      load = Kw.rounded(read);
    } else {
      load = new Kw(own.kwh().value() / (24L * own.days().count()));
    }
    if (load.value() > (watts + 500) / 1000) {
      flag(
          Text.of(
              "負荷 {0} が契約の大きさ（{1} kW 相当）を超えています",
              "A load of {0} is above the contract's size (about {1} kW)",
              load,
              BigDecimal.valueOf(watts, 3).stripTrailingZeros()));
    }
  }

  public void restsOn(Demand figures) {
    demand = figures;
  }

  Voltage voltageOf(Part part) {
    return plans.get(part.plan(), request.area()).voltage();
  }

  private Bill bill() {
    return new Bill(
        billed, List.copyOf(lines), taxRate(), demand, List.copyOf(notes), List.copyOf(flags));
  }

  private static BigDecimal require(RatingRequest request, RateType type, Voltage voltage) {
    YearMonth month = request.period().billMonth();
    return request.reference().rates().require(type, request.area(), voltage, type.monthFor(month));
  }

  private static MissingInput withMissingRates(
      MissingInput first, RatingRequest request, Catalog<?> plans) {
    List<MissingInput> holds = new ArrayList<>(List.of(first));
    for (Part part : request.parts()) {
      Plan plan = plans.get(part.plan(), request.area());
      List<RateType> needed = new ArrayList<>(plan.rates());
      needed.add(RateType.SURCHARGE);
      for (RateType type : needed) {
        try {
          require(request, type, plan.voltage());
        } catch (MissingInput another) {
          holds.add(another);
        }
      }
    }
    return Holds.together(holds);
  }
}
