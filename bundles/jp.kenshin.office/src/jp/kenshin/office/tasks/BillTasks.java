package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.payment.InvoiceDeadline;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.HoldStore;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.reference.References;

/**
 * Tasks that arise from billing: holds, flags, deadlines, and demand that has outgrown a measured
 * contract.
 */
record BillTasks(Transaction tx, LocalDate today, Consumer<Task> list) {
  void held() {
    tx.store(HoldStore.class)
        .of(null)
        .forEach(
            hold ->
                list.accept(
                    Task.of(
                            TaskKind.HELD_BILL,
                            hold.contractId(),
                            hold.since(),
                            hold.reason(),
                            cure(hold.input()))
                        .in(hold.billMonth())));
  }

  void flagged() {
    InvoiceStore store = tx.store(InvoiceStore.class);
    List<Invoice> flagged =
        tx.store(TaskStore.class).unreviewed().stream()
            .flatMap(number -> store.find(number).stream())
            .map(InvoiceStore.Standing::invoice)
            .toList();
    for (ExplainedInvoice explained : store.explain(flagged)) {
      Invoice invoice = explained.invoice();
      Text why =
          explained.isIntact() ? Text.join("; ", explained.explanation().flags()) : Text.EMPTY;
      list.accept(
          Task.of(
                  TaskKind.FLAGGED_BILL,
                  invoice.contractId(),
                  invoice.issued(),
                  why,
                  "invoice review")
              .about(invoice.total())
              .in(invoice.billMonth()));
    }
  }

  void deadlines() {
    for (InstalledSet set : tx.sets().all()) {
      set.tariff().payment().invoiceDeadline().ifPresent(rule -> deadlines(set.id(), rule));
    }
  }

  private void deadlines(String set, InvoiceDeadline rule) {
    JapanCalendar calendar = References.calendar(tx);
    // Older unbilled readings are demand history, or were billed by another system.
    YearMonth since = YearMonth.from(today).minusMonths(1);
    for (TaskStore.Unbilled reading : tx.store(TaskStore.class).unbilled(set, since, today)) {
      Text what =
          Text.of(
              "{0} までの使用分は、この日までに請求してください（{1}）",
              "The use up to {0} must be invoiced by this day ({1})",
              reading.last(),
              rule.clause());
      LocalDate deadline = rule.after(reading.last(), calendar);
      list.accept(
          Task.of(TaskKind.INVOICE_DEADLINE, reading.id(), deadline, what, "bill")
              .in(reading.billMonth()));
    }
  }

  /** Rating flags the bill that reaches the limit, and its peak then counts for a year. */
  void demand() {
    Map<String, Kw> powers =
        tx.store(TaskStore.class)
            .flaggedDemand(
                new Kw(ContractPower.AGREED_FROM_KW), YearMonth.from(today).minusYears(1));
    for (Contract contract : tx.store(ContractStore.class).find(powers.keySet()).values()) {
      if (!contract.hasEndedBy(today) && !ContractPower.isAgreed(contract.latest().values())) {
        Text what =
            Text.of(
                "最大需要電力が {0} に達しました。契約電力を協議で定めてください",
                "Demand has reached {0}; agree a contract power",
                Objects.requireNonNull(powers.get(contract.id())));
        list.accept(Task.of(TaskKind.DEMAND, contract.id(), today, what, "contract change"));
      }
    }
  }

  private static String cure(MissingInput.Input input) {
    return switch (input) {
      case USAGE -> "import usage";
      case READING -> "import readings";
      case RATE -> "import rates";
      case SPOT -> "import spot";
      case CONTRACT -> "import contracts";
      case TARIFF -> "tariff list";
    };
  }
}
