package jp.kenshin.office.steps;

import java.util.List;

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
}
