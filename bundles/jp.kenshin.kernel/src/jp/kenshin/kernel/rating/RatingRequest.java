package jp.kenshin.kernel.rating;

import java.time.LocalDate;
import java.util.List;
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

  /** The same usage, wholly under another plan. */
  public RatingRequest onPlan(String plan, Values fields, ReferenceData data) {
    List<Part> whole = List.of(new Part(period.days(), plan, fields));
    return new RatingRequest(
        area, contractStart, period, whole, reading, halfHours, pastDemand, events, data);
  }
}
