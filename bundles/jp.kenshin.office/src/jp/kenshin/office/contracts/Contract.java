package jp.kenshin.office.contracts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.SupplyPoint;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The supply of one site to one customer, under one tariff set.
 *
 * @param end the day on which supply ends, which is not billed; null while none is set
 * @param endedByNotice whether the end was set here, so that a file without it does not clear it
 * @param versions oldest first; the first is effective from the start
 * @param revision how often it was stored; saving a stale copy is a conflict
 */
public record Contract(
    String id,
    String customerId,
    SupplyPoint supplyPoint,
    LocalDate start,
    @Nullable LocalDate end,
    boolean endedByNotice,
    List<ContractVersion> versions,
    int revision) {

  public Area area() {
    return supplyPoint.area();
  }

  /** The tariff set's id. */
  public String set() {
    return latest().plan().set();
  }

  /** The version in force on a day; before the start, the first. */
  public ContractVersion on(LocalDate day) {
    return ContractVersion.inForce(versions, day);
  }

  public ContractVersion latest() {
    return versions.get(versions.size() - 1);
  }

  public boolean hasEndedBy(LocalDate day) {
    LocalDate known = end;
    return known != null && !known.isAfter(day);
  }

  public boolean suppliesOn(LocalDate day) {
    return !day.isBefore(start) && !hasEndedBy(day);
  }

  /** False for one that was withdrawn, or ended on its start day. */
  public boolean hasDays() {
    return suppliesOn(start);
  }

  /** Whether both contracts supply on some day. */
  public boolean overlaps(Contract other) {
    LocalDate later = start.isAfter(other.start) ? start : other.start;
    return suppliesOn(later) && other.suppliesOn(later);
  }

  /** With an end day set by notice, or with none. */
  public Contract endingOn(@Nullable LocalDate day) {
    return new Contract(id, customerId, supplyPoint, start, day, day != null, versions, revision);
  }

  /** With another first day. What was to change by then holds from the start. */
  public Contract startingOn(LocalDate day) {
    List<ContractVersion> kept =
        new ArrayList<>(List.of(new ContractVersion(day, on(day).values())));
    versions.stream()
        .skip(1)
        .filter(version -> version.effective().isAfter(day))
        .forEach(kept::add);
    return new Contract(
        id, customerId, supplyPoint, day, end, endedByNotice, List.copyOf(kept), revision);
  }

  public Contract withCustomer(String other) {
    return new Contract(id, other, supplyPoint, start, end, endedByNotice, versions, revision);
  }

  public Contract withVersions(List<ContractVersion> others) {
    return new Contract(
        id, customerId, supplyPoint, start, end, endedByNotice, List.copyOf(others), revision);
  }

  /**
   * With other values from a day on. A later version takes each change too, unless it has changed
   * that field itself.
   */
  public Contract changedFrom(LocalDate day, Values values) {
    LocalDate effective = day.isBefore(start) ? start : day;
    Values before = on(effective).values();
    if (before.equals(values)) {
      return this;
    }
    Set<String> names = new HashSet<>(before.byName().keySet());
    names.addAll(values.byName().keySet());
    List<ContractVersion> changed = new ArrayList<>();
    versions.stream()
        .filter(version -> version.effective().isBefore(effective))
        .forEach(changed::add);
    changed.add(new ContractVersion(effective, values));
    for (ContractVersion later : versions) {
      if (later.effective().isAfter(effective)) {
        Values carried = later.values();
        names.removeIf(
            name -> !Objects.equals(later.values().byName().get(name), before.byName().get(name)));
        for (String name : names) {
          carried = carried.with(name, values.byName().getOrDefault(name, ""));
        }
        changed.add(new ContractVersion(later.effective(), carried));
      }
    }
    return withVersions(changed);
  }

  /**
   * The fixed fields and those of the version in force on a day, as a row of the contracts file.
   */
  public Values row(LocalDate day) {
    return on(day)
        .values()
        .with(
            Values.of(
                ContractFields.ID.name(), id,
                ContractFields.CUSTOMER_ID.name(), customerId,
                ContractFields.SUPPLY_POINT.name(), supplyPoint.number(),
                ContractFields.START.name(), start.toString(),
                ContractFields.END.name(), Objects.toString(end, "")));
  }
}
