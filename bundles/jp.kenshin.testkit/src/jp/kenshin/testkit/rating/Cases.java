package jp.kenshin.testkit.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;

/** The contracts and months on which {@link TariffSetContract} tries a set. */
final class Cases {
  /** A winter month, one with a leap day, Golden Week, and the two in which the season turns. */
  private static final List<String> FIRST_DAYS =
      List.of("2027-12-20", "2028-02-10", "2028-04-15", "2028-06-18", "2028-09-08");

  /** An example moved to a plan and area, in a month. */
  record Case(TariffSet set, Plan plan, Example example, Days days, long seed) {
    Scenario scenario() {
      return Scenario.of(set, example, days, seed);
    }

    /** The date this many days into the month. */
    String day(int number) {
      return days.first().plusDays(number).toString();
    }

    Case withFields(Values fields) {
      return new Case(
          set,
          plan,
          new Example(plan.id(), plan.area(), fields, example.monthlyKwh(), example.reading()),
          days,
          seed);
    }

    @Override
    public String toString() {
      return plan.id() + " in " + plan.area().code() + " from " + days.first();
    }
  }

  private Cases() {}

  /** Every plan in every area once, and every example in each of the months. */
  static List<Case> of(TariffSet set) {
    List<Case> cases = new ArrayList<>();
    for (Plan plan : set.plans(set.exampleTables())) {
      Example example = exampleFor(set, plan);
      boolean isOwn = set.examples().stream().anyMatch(each -> isOn(each, plan));
      for (int month = 0; month < (isOwn ? FIRST_DAYS.size() : 1); month++) {
        LocalDate first = LocalDate.parse(FIRST_DAYS.get(cases.size() % FIRST_DAYS.size()));
        cases.add(
            new Case(set, plan, example, Days.until(first, first.plusMonths(1)), cases.size()));
      }
    }
    return cases;
  }

  static boolean isOn(Example example, Plan plan) {
    return example.plan().equals(plan.id()) && example.area() == plan.area();
  }

  /** The example nearest to the plan, with any required field that it lacks from another. */
  private static Example exampleFor(TariffSet set, Plan plan) {
    List<Example> nearestFirst = new ArrayList<>(set.examples());
    nearestFirst.sort(
        Comparator.comparing((Example each) -> !each.plan().equals(plan.id()))
            .thenComparing(each -> each.area() != plan.area()));
    Example nearest = nearestFirst.get(0);
    Values fields = nearest.fields().only(plan.fields());
    for (Field field : plan.fields()) {
      for (Example other : nearestFirst) {
        if (field.isRequired() && !fields.has(field)) {
          fields = fields.with(field.name(), other.fields().textOr(field, ""));
        }
      }
    }
    return new Example(plan.id(), plan.area(), fields, nearest.monthlyKwh(), nearest.reading());
  }
}
