package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** How a contract is made, changed, renewed and ended. A method refuses what the terms forbid. */
public interface ContractTerms {
  /** Facts about a contract that these terms need and no bill does, such as a guarantor. */
  default List<Field> particulars() {
    return List.of();
  }

  /** The documents that the customer must be given. */
  default List<Paperwork> paperwork() {
    return Paperwork.STATUTORY;
  }

  /** What those documents must tell the customer about leaving and about fees, with the clauses. */
  default List<Text> disclosures() {
    return List.of();
  }

  /** The clause under which a contract's size may be worked out by a {@link SizeMethod}. */
  default Optional<Clause> sizing() {
    return Optional.empty();
  }

  /** What a customer pays for the days by which they put off the start of supply. */
  default Ruling delayedStart(ContractHistory history, Days delay, Values given) {
    return Ruling.NOTHING;
  }

  /** What {@link #delayedStart} may need from the clerk. */
  default List<Field> delayFields() {
    return List.of();
  }

  /** The term that holds a day; empty for a contract that has none. */
  default Optional<Term> term(Agreement agreement, LocalDate day) {
    return Optional.empty();
  }

  /** The day on which a change takes effect unless the clerk names another. */
  default LocalDate changeDay(ContractHistory history, LocalDate requested, Values wanted) {
    return history.agreement().readingDateOnOrAfter(requested);
  }

  /** Allows a change of plan, size or price, and says what fee it costs. */
  default Ruling change(ContractHistory history, Change change) {
    return Ruling.NOTHING;
  }

  /** Allows another customer to take over the contract with all of its debts (名義変更). */
  default Ruling succession(boolean hasConsent) {
    return Ruling.NOTHING;
  }

  /** The first end day that a customer who gives notice on this day can have without ado. */
  default LocalDate earliestEnd(ContractHistory history, LocalDate noticed) {
    return noticed;
  }

  /**
   * Allows an end. What it costs is for {@link SettlementTerms#closing} to say; notice not to renew
   * is checked against the {@link #term}.
   */
  default Ruling end(ContractHistory history, Ending ending) {
    return Ruling.NOTHING;
  }
}
