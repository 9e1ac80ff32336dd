package jp.kenshin.kernel.charge;

import java.util.Set;
import java.util.stream.Collectors;

/**
 * When a time band applies: from one half-hour of the day up to another, on some kinds of day.
 *
 * @param from the first slot, where 0 is 00:00 and 47 is 23:30
 * @param to the slot after the last
 */
public record Hours(int from, int to, Set<Kind> kinds) {
  /** Every half-hour that no earlier band has taken. */
  public static final Hours OTHERWISE = between(0, 24);

  /** The four kinds of day. */
  public enum Kind {
    SUMMER_WORKDAY,
    SUMMER_DAY_OFF,
    OTHER_WORKDAY,
    OTHER_DAY_OFF;

    static Kind of(boolean summer, boolean off) {
      if (summer) {
        return off ? SUMMER_DAY_OFF : SUMMER_WORKDAY;
      }
      return off ? OTHER_DAY_OFF : OTHER_WORKDAY;
    }
  }

  /** From one full hour to another, every day. */
  public static Hours between(int fromHour, int toHour) {
    return slots(2 * fromHour, 2 * toHour);
  }

  public static Hours slots(int from, int to) {
    return new Hours(from, to, Set.of(Kind.values()));
  }

  public Hours onWorkdays() {
    return only(Kind.SUMMER_WORKDAY, Kind.OTHER_WORKDAY);
  }

  public Hours inSummer() {
    return only(Kind.SUMMER_WORKDAY, Kind.SUMMER_DAY_OFF);
  }

  boolean holds(Kind kind, int slot) {
    return slot >= from && slot < to && kinds.contains(kind);
  }

  private Hours only(Kind one, Kind other) {
    return new Hours(
        from,
        to,
        kinds.stream()
            .filter(kind -> kind == one || kind == other)
            .collect(Collectors.toUnmodifiableSet()));
  }
}
