package jp.kenshin.kernel.charge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Prices by the day on which each edition of them took effect. */
public final class Dated<T> {
  private final List<LocalDate> starts;
  private final List<T> editions;

  private Dated(List<LocalDate> starts, List<T> editions) {
    this.starts = List.copyOf(starts);
    this.editions = List.copyOf(editions);
  }

  public static <T> Dated<T> from(LocalDate start, T edition) {
    return new Dated<>(List.of(start), List.of(edition));
  }

  /** With a later edition. One that changes nothing is left out, so that it splits no period. */
  public Dated<T> revised(LocalDate start, T edition) {
    if (!start.isAfter(starts.get(starts.size() - 1))) {
      throw new IllegalArgumentException("Editions must come in order: " + start);
    }
    if (Objects.equals(edition, editions.get(editions.size() - 1))) {
      return this;
    }
    List<LocalDate> moreStarts = new ArrayList<>(starts);
    List<T> moreEditions = new ArrayList<>(editions);
    moreStarts.add(start);
    moreEditions.add(edition);
    return new Dated<>(moreStarts, moreEditions);
  }

  /** The day on which the first edition took effect. */
  public LocalDate since() {
    return starts.get(0);
  }

  /** The days on which the prices changed. */
  public List<LocalDate> revisions() {
    return starts.subList(1, starts.size());
  }

  public List<T> editions() {
    return editions;
  }

  /** The edition in force on a day; the first one for a day before {@link #since}. */
  public T on(LocalDate day) {
    int at = starts.size() - 1;
    while (at > 0 && starts.get(at).isAfter(day)) {
      at--;
    }
    return editions.get(at);
  }
}
