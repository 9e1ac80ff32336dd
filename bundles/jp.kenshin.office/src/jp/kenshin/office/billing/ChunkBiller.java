package jp.kenshin.office.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Hold;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.reference.References;

/** Works out some contracts' invoices for a month, without storing them. */
final class ChunkBiller {
  private final Transaction tx;
  private final References references;
  private final RunOrder order;
  private final LocalDate today;
  private final List<Hold> holds = new ArrayList<>();
  private int billedBefore;

  ChunkBiller(Transaction tx, References references, RunOrder order, LocalDate today) {
    this.tx = tx;
    this.references = references;
    this.order = order;
    this.today = today;
  }

  ChunkResult bill(List<Contract> contracts) {
    Rater rater = new Rater(tx, references);
    List<Billable> closed =
        rater.billables(contracts, order.month(), order.month()).stream()
            .filter(one -> one.reading().days().last().isBefore(today))
            .toList();
    Invoiced invoiced = Invoiced.around(tx, closed);
    List<Billable> unbilled = closed.stream().filter(one -> isUnbilled(one, invoiced)).toList();
    RatingInputs inputs = rater.inputs(unbilled);
    Drafter drafter = new Drafter(references, invoiced, inputs, today, DemoMark.isOn(tx));
    List<ExplainedInvoice> invoices = new ArrayList<>();
    for (Rated rated : rater.rate(unbilled, inputs)) {
      try {
        invoices.add(reviewed(drafter.first(rated.require())));
      } catch (MissingInput missing) {
        hold(rated.billable(), missing);
      }
    }
    Set<String> read = closed.stream().map(one -> one.contract().id()).collect(Collectors.toSet());
    long waiting =
        contracts.stream()
            .filter(contract -> !read.contains(contract.id()) && isDueAReading(contract))
            .count();
    return new ChunkResult(
        contracts.stream().map(Contract::id).toList(),
        invoices,
        holds,
        billedBefore,
        (int) waiting);
  }

  private boolean isUnbilled(Billable billable, Invoiced invoiced) {
    List<Invoice> overlapping = invoiced.overlapping(billable);
    if (overlapping.isEmpty()) {
      return true;
    }
    if (overlapping.stream().anyMatch(invoice -> Rebilling.isOf(invoice, billable))) {
      billedBefore++;
    } else {
      Invoice other = overlapping.get(0);
      hold(
          billable,
          new MissingInput(
              MissingInput.Input.READING,
              Text.of(
                  "期間の一部が請求 {0} に含まれています。先に rebill {1} を実行してください",
                  "Some of its days are on the invoice {0}; run rebill {1} first",
                  other.number(),
                  other.billMonth())));
    }
    return false;
  }

  private ExplainedInvoice reviewed(ExplainedInvoice draft) {
    if (order.holdFlagged() && draft.invoice().isFlagged()) {
      throw new MissingInput(
          MissingInput.Input.READING,
          Text.of(
              "要確認: {0}。問題がなければ --hold-flagged なしで請求してください",
              "Flagged: {0}. If it is right, bill without --hold-flagged",
              Text.join("; ", draft.explanation().flags())));
    }
    return draft;
  }

  /**
   * {@link MonthStore#waiting} asks the same of the database, for contracts that are not at hand.
   */
  private boolean isDueAReading(Contract contract) {
    ContractVersion version = contract.latest();
    return contract.start().isBefore(version.readingDate(order.month()))
        && !contract.hasEndedBy(version.readingDate(order.month().minusMonths(1)));
  }

  private void hold(Billable billable, MissingInput cause) {
    holds.add(new Rated.Held(billable, cause).asOf(today));
  }
}
