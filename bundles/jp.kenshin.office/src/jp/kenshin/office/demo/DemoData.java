package jp.kenshin.office.demo;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Rates;
import jp.kenshin.kernel.rate.TableType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.contracts.ContractIntake;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.ImportSession;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.TableIntake;
import jp.kenshin.office.metering.ReadingIntake;
import jp.kenshin.office.metering.UsageSink;
import jp.kenshin.office.reference.PublishedRates;
import jp.kenshin.office.reference.RateIntake;
import jp.kenshin.office.reference.SpotSink;

/** Puts the made-up customers, with their rates and meter data, into one import. */
final class DemoData {
  static final String SOURCE = "(デモ / demo)";

  /** Sen per kWh, for each two hours of a day. */
  private static final List<Integer> SPOT_DAY =
      List.of(1050, 1000, 1050, 1200, 1100, 850, 800, 1150, 1650, 1750, 1400, 1150);

  private final ImportSession session;
  private final Transaction tx;
  private final List<YearMonth> months;

  DemoData(ImportSession session, List<YearMonth> months) {
    this.session = session;
    this.tx = session.tx();
    this.months = months;
  }

  /** Before anything asks for the plans, which these tables define. */
  static void loadTables(ImportSession session) {
    for (InstalledSet set : session.tx().sets().all()) {
      for (TableType type : set.tariff().tables()) {
        take(
            session,
            new TableIntake(type.name(), set.id(), type),
            set.tariff().exampleTables().rows(type));
      }
    }
  }

  void load() {
    List<MadeUpCustomer> customers = customers();
    Set<String> known =
        tx.store(ContractStore.class)
            .find(customers.stream().map(MadeUpCustomer::id).toList())
            .keySet();
    take(
        session,
        new ContractIntake(),
        customers.stream()
            .filter(one -> !known.contains(one.id()))
            .map(one -> one.contract(months.get(0)))
            .toList());
    take(session, new RateIntake(), rates());
    take(
        session,
        new ReadingIntake(),
        customers.stream().flatMap(one -> months.stream().map(one::reading)).toList());
    UsageSink usage = new UsageSink(session.begin(SOURCE, Set.of()));
    for (MadeUpCustomer customer : customers) {
      months.forEach(
          month ->
              customer
                  .period(month)
                  .each()
                  .forEach(day -> usage.day(0, customer.point(), day, customer.load(day))));
    }
    usage.finish();
    loadSpot(
        customers.stream()
            .filter(one -> one.plan().voltage() != Voltage.LV || !one.plan().rates().isEmpty())
            .map(one -> one.example().area())
            .distinct()
            .toList());
  }

  private List<MadeUpCustomer> customers() {
    List<MadeUpCustomer> customers = new ArrayList<>();
    for (InstalledSet set : tx.sets().all()) {
      int number = 0;
      for (Example example : set.tariff().examples()) {
        customers.add(
            new MadeUpCustomer(
                set.id(),
                ++number,
                example,
                tx.plans().require(new PlanId(set.id(), example.plan()), example.area())));
      }
    }
    return customers;
  }

  /** Examples for every rate that any plan needs, and for the surcharge where none is published. */
  private List<Values> rates() {
    Set<RateType> needed = new LinkedHashSet<>();
    tx.plans().all().forEach(offer -> needed.addAll(offer.plan().rates()));
    Rates published = Rates.of(PublishedRates.all());
    Map<String, Values> rows = new LinkedHashMap<>();
    for (YearMonth month : months) {
      needed.forEach(type -> rows.putIfAbsent(type.name() + month, rate(type, month)));
      if (published.find(RateType.SURCHARGE, Area.TOKYO, Voltage.LV, month).isEmpty()) {
        rows.put(month.toString(), rate(RateType.SURCHARGE, month));
      }
    }
    return List.copyOf(rows.values());
  }

  private static Values rate(RateType type, YearMonth billMonth) {
    YearMonth to = type.monthFor(billMonth);
    YearMonth from = to.minusMonths(Math.max(0, type.windowMonths() - 1));
    return Values.of(
        "rate",
        type.name(),
        "from",
        from.toString(),
        "to",
        to.toString(),
        "value",
        type.example().toPlainString());
  }

  private void loadSpot(List<Area> areas) {
    SpotSink spot = new SpotSink(session.begin(SOURCE, Set.of()));
    Days days =
        new Days(
            months.get(0).minusMonths(1).atDay(1), months.get(months.size() - 1).atEndOfMonth());
    for (Area area : areas) {
      for (LocalDate day : days.each()) {
        SplittableRandom random = new SplittableRandom(day.toEpochDay() * 16 + area.number());
        for (int slot = 0; slot < HalfHours.PER_DAY; slot++) {
          spot.price(area, day, slot, SPOT_DAY.get(slot / 4) + random.nextInt(-150, 151));
        }
      }
    }
    spot.finish();
  }

  private static void take(ImportSession session, Intake intake, List<Values> rows) {
    session.take(SOURCE, intake, Set.of(), rows);
  }
}
