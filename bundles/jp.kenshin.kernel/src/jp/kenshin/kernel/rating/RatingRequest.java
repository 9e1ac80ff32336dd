package jp.kenshin.kernel.rating;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.ReferenceData;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.usage.HalfHours;

/**
 * Everything that one bill depends on. Rating reads nothing else: no clock, file or database.
 *
 * @param contractStart the day on which supply under the contract began
 * @param parts the billed days, in order, split wherever the plan or a contract field changed
 * @param halfHours usage in Wh; it may reach beyond the period, have gaps, or be empty
 * @param pastDemand earlier readings, oldest first, as far back as the plans ask
 * @param events the contract's events that began by the period's last day, oldest first
 */
public record RatingRequest(
    Area area,
    LocalDate contractStart,
    BillingPeriod period,
    List<Part> parts,
    MeterReading reading,
    HalfHours halfHours,
    List<PastDemand> pastDemand,
    List<SupplyEvent> events,
    ReferenceData reference) {

  /** The contract's fields on the last billed day. */
  public Values closingFields() {
    return parts.get(parts.size() - 1).fields();
  }

  /** The events of one type, oldest first. */
  public List<SupplyEvent> eventsOf(String type) {
    return events.isEmpty()
        ? events
        : events.stream().filter(event -> event.type().equals(type)).toList();
  }

  /** How many of these days lie in an event of a type. Overlapping events count a day once. */
  public int daysIn(String type, Days days) {
    List<SupplyEvent> found = eventsOf(type);
    return found.isEmpty()
        ? 0
        : (int)
            found.stream()
                .flatMap(event -> event.within(days).stream())
                .flatMap(within -> within.each().stream())
                .distinct()
                .count();
  }

  /** The same contract and period with other meter data. */
  public RatingRequest metered(MeterReading other, HalfHours usage, List<PastDemand> past) {
    return new RatingRequest(
        area, contractStart, period, parts, other, usage, past, events, reference);
  }

  /** The same usage, wholly under another plan. */
  public RatingRequest onPlan(String plan, Values fields, ReferenceData data) {
    List<Part> whole = List.of(new Part(period.days(), plan, fields));
    return new RatingRequest(
        area, contractStart, period, whole, reading, halfHours, pastDemand, events, data);
  }
}
