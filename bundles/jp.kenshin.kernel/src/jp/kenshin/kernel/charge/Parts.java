package jp.kenshin.kernel.charge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.rating.Part;

/** Joins and cuts the parts of a period, so that it is split just where a price changes. */
public final class Parts {
  private Parts() {}

  /** Joins neighbours that have the same plan and the same values in these fields. */
  public static List<Part> merged(List<Part> parts, List<Field> pricing) {
    return mergedBy(parts, part -> part.fields().only(pricing).with("plan", part.plan()));
  }

  /** Joins neighbours with equal keys. A joined part has the later plan and fields. */
  public static <K> List<Part> mergedBy(List<Part> parts, Function<Part, K> key) {
    if (parts.size() == 1) {
      return parts;
    }
    List<Part> merged = new ArrayList<>();
    for (Part part : parts) {
      int last = merged.size() - 1;
      if (last >= 0 && Objects.equals(key.apply(merged.get(last)), key.apply(part))) {
        merged.set(
            last, new Part(merged.get(last).days().span(part.days()), part.plan(), part.fields()));
      } else {
        merged.add(part);
      }
    }
    return merged;
  }

  /** Begins a new part on each of the given days, which are in order. */
  public static List<Part> cut(List<Part> parts, Function<Part, List<LocalDate>> changes) {
    List<Part> cut = new ArrayList<>(parts.size());
    for (Part part : parts) {
      Part rest = part;
      for (LocalDate day : changes.apply(part)) {
        Days days = rest.days();
        if (day.isAfter(days.first()) && days.contains(day)) {
          cut.add(new Part(Days.until(days.first(), day), part.plan(), part.fields()));
          rest = new Part(new Days(day, days.last()), part.plan(), part.fields());
        }
      }
      cut.add(rest);
    }
    return cut;
  }
}
