package jp.kenshin.testkit.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.PastBill;
import jp.kenshin.kernel.terms.Stretch;

/** Tells a contract's past in a few lines, and gives it as a {@link ContractHistory}. */
public final class Story {
  private final LocalDate start;
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<PastBill> bills = new ArrayList<>();
  private final List<SupplyEvent> events = new ArrayList<>();
  private Values particulars = Values.NONE;
  private LocalDate suppliedSince;
  private LocalDate billedUntil;

  /** A contract in Tokyo, read on the day of the month on which it starts, at 10% tax. */
  public Story(String start, String plan, String... fields) {
    this.start = LocalDate.parse(start);
    suppliedSince = this.start;
    billedUntil = this.start;
    stretches.add(new Stretch(this.start, plan, Values.of(fields)));
  }

  /** An end without agreement, and with the clerk's values, name by name. */
  public static Ending ending(String noticed, String day, EndReason reason, String... given) {
    return new Ending(
        LocalDate.parse(noticed), LocalDate.parse(day), reason, false, Values.of(given));
  }

  public static Ending agreed(Ending ending) {
    return new Ending(ending.noticed(), ending.day(), ending.reason(), true, ending.given());
  }

  /** Some whole months, each with the same usage and the same basic and energy charges. */
  public Story billed(int months, long kwh, String basic, String energy) {
    return billed(
        months, kwh, Map.of(LineKind.BASIC, Amount.of(basic), LineKind.ENERGY, Amount.of(energy)));
  }

  public Story billed(int months, long kwh, Map<LineKind, Amount> lines) {
    for (int month = 0; month < months; month++) {
      Days days = Days.until(billedUntil, billedUntil.plusMonths(1));
      bills.add(new PastBill(days, true, new Kwh(kwh), lines, null));
      billedUntil = days.closing();
    }
    return this;
  }

  /** Months that another system billed. */
  public Story skipped(int months) {
    billedUntil = billedUntil.plusMonths(months);
    return this;
  }

  public Story changed(String from, String... fields) {
    Stretch last = stretches.get(stretches.size() - 1);
    stretches.add(
        new Stretch(LocalDate.parse(from), last.plan(), last.fields().with(Values.of(fields))));
    return this;
  }

  public Story happened(String type, String day) {
    events.add(new SupplyEvent(type, LocalDate.parse(day), LocalDate.parse(day), Values.NONE));
    return this;
  }

  public Story particulars(String... values) {
    particulars = Values.of(values);
    return this;
  }

  public Story suppliedSince(String day) {
    suppliedSince = LocalDate.parse(day);
    return this;
  }

  public Agreement agreement() {
    return new Agreement(start, start.getDayOfMonth(), particulars);
  }

  public ContractHistory history() {
    return new ContractHistory(
        agreement(),
        Area.TOKYO,
        List.copyOf(stretches),
        List.copyOf(bills),
        List.copyOf(events),
        suppliedSince,
        Percent.of(10));
  }
}
