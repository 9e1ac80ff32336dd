package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;

/** What is charged or credited outside the monthly bill. */
public interface SettlementTerms {
  /** What leaving costs. The history holds every bill up to the end day. */
  default Ruling closing(ContractHistory history, Ending ending) {
    return Ruling.NOTHING;
  }

  /** What a clerk may add to an end, such as a waiver or costs. */
  default List<Field> closingFields() {
    return List.of();
  }

  /** Whether the change on this day gave up capacity that was kept for less than a year. */
  default boolean isEarlyReduction(ContractHistory history, LocalDate day) {
    return false;
  }

  /** What such a reduction costs. The history holds every bill up to its day. */
  default Ruling reduction(ContractHistory history, LocalDate day, Values given) {
    return Ruling.NOTHING;
  }

  default List<Field> reductionFields() {
    return List.of();
  }

  /** The clause that makes every debt due at once when a contract ends for this reason. */
  default Optional<Clause> debtsFallDue(EndReason reason) {
    return Optional.empty();
  }

  /** How a customer's insolvency brings debts forward. */
  default Optional<Acceleration> insolvency() {
    return Optional.empty();
  }

  default Optional<FraudPenalty> fraud() {
    return Optional.empty();
  }

  /** How usage is fixed when a meter has failed. */
  default Optional<AgreedUsage> failedMeter() {
    return Optional.empty();
  }

  default List<PassThrough> passThrough() {
    return List.of();
  }

  /** The most that a guarantor can be asked for; empty where the terms know no guarantor. */
  default Optional<WorkedCharge> guarantorCap(Agreement agreement) {
    return Optional.empty();
  }

  /** The most that the retailer pays for an interruption by its own fault; empty for no limit. */
  default Optional<WorkedCharge> compensationCap(ContractHistory history) {
    return Optional.empty();
  }

  /** The clause under which the retailer compensates a customer. */
  default Optional<Clause> compensation() {
    return Optional.empty();
  }

  /** The clause that lets receivables be assigned to somebody else. */
  default Optional<Clause> assignment() {
    return Optional.empty();
  }
}
