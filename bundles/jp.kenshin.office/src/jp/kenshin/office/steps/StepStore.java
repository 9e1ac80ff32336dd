package jp.kenshin.office.steps;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Keeps the history of steps. */
public interface StepStore {
  /** Oldest first. */
  List<Taken> of(String contractId);

  /**
   * Adds an entry.
   *
   * @throws Conflict if somebody else has taken its number
   */
  void add(Taken taken);

  /**
   * Every contract's unreversed entries of a step that no unreversed entry of these other steps has
   * followed, oldest first for each contract.
   */
  List<Taken> open(String step, String... closedBy);

  /** The same, for these contracts only. */
  default List<Taken> openOf(Collection<String> contractIds, String step, String... closedBy) {
    Set<String> wanted = Set.copyOf(contractIds);
    return open(step, closedBy).stream()
        .filter(taken -> wanted.contains(taken.contractId()))
        .toList();
  }
}
