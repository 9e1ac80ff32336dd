package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.Debits;
import jp.kenshin.office.bank.IncomingStore;
import jp.kenshin.office.bank.OrderItem;
import jp.kenshin.office.bank.Owed;
import jp.kenshin.office.bank.Transfer;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.deposits.ReturnDeposit;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.settlement.Statement;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepStore;

/** Tasks that arise from the ledger and from contracts that have ended. */
record MoneyTasks(Transaction tx, Caller caller, Consumer<Task> list) {
  void overdue() {
    LocalDate today = caller.today();
    new Accounts(tx, caller)
        .overdue(today)
        .forEach(
            head -> {
              LocalDate due = Objects.requireNonNull(head.dues().earliest());
              Text what =
                  Text.of(
                      "支払期日を {0} 日過ぎています",
                      "Days overdue: {0}", ChronoUnit.DAYS.between(due, today));
              list.accept(
                  Task.of(TaskKind.OVERDUE, head.contractId(), due, what, "remind")
                      .about(head.dues().overdueOn(today)));
            });
  }

  void deposits() {
    forEnded(
        LedgerStore.Holding.DEPOSIT,
        (contract, head) -> {
          LocalDate end = Objects.requireNonNull(contract.end());
          Optional<DepositTerms> terms =
              tx.sets().find(contract.set()).flatMap(set -> set.tariff().workflows().deposits());
          Text what =
              Text.of(
                  "この日までに保証金を精算または返還してください {0}",
                  "Settle or return the deposit by this day {0}",
                  terms.map(known -> known.returnClause().label()).orElse(Text.EMPTY));
          LocalDate deadline = terms.map(known -> known.returnDeadline(end)).orElse(end);
          list.accept(
              Task.of(TaskKind.DEPOSIT_RETURN, contract.id(), deadline, what, ReturnDeposit.NAME)
                  .about(head.deposit()));
        });
  }

  /** Ended contracts to settle, and money to send back. Credit waits for the settlement. */
  void ended() {
    Set<String> unsettled = new HashSet<>();
    for (TaskStore.Ended ended :
        tx.store(TaskStore.class).endedWithout(Dossier.SETTLEMENT, caller.today())) {
      unsettled.add(ended.id());
      Text what =
          ended.end().minusDays(1).equals(ended.lastBilled())
              ? Text.of("終了し、請求も済んでいます", "It has ended and is billed")
              : Text.of(
                  "終了しました。最終の検針値を請求してから精算します", "It has ended; bill its last reading, then settle");
      list.accept(Task.of(TaskKind.SETTLE, ended.id(), ended.end(), what, Dossier.SETTLEMENT));
    }
    Set<String> payees = new HashSet<>();
    StepStore steps = tx.store(StepStore.class);
    steps.open(ReturnDeposit.NAME).forEach(taken -> payees.add(taken.contractId()));
    steps.open(Dossier.SETTLEMENT).stream()
        .filter(Statement::returnedDeposit)
        .forEach(taken -> payees.add(taken.contractId()));
    forEnded(LedgerStore.Holding.CREDIT, (contract, head) -> payees.add(contract.id()));
    for (Owed owed : Owed.due(tx, caller, payees)) {
      String id = owed.contract().id();
      if (!unsettled.contains(id) || owed.deposit().isPositive()) {
        Text what =
            Text.of(
                "過入金 {0} 円と保証金 {1} 円が未送金です",
                "{0} yen of credit and {1} of deposit are still to be sent",
                owed.credit(),
                owed.deposit());
        list.accept(
            Task.of(TaskKind.REFUND, id, caller.today(), what, "refund export")
                .about(owed.amount()));
      }
    }
  }

  void unmatched() {
    tx.store(IncomingStore.class)
        .waiting()
        .forEach(
            incoming -> {
              Transfer transfer = incoming.transfer();
              Text what =
                  Text.of(
                      "入金 {0}（{1}）: {2}",
                      "Transfer {0} from {1}: {2}",
                      incoming.number(),
                      transfer.payerName(),
                      incoming.remark());
              list.accept(
                  Task.of(TaskKind.UNMATCHED_PAYMENT, "", transfer.day(), what, "bank assign")
                      .about(incoming.left()));
            });
  }

  void failedDebits() {
    for (OrderItem item : Debits.failures(tx, caller)) {
      Text what =
          Text.of("口座振替ができず、まだ入金がありません", "A direct debit failed, and the debt is still open");
      list.accept(
          Task.of(TaskKind.FAILED_DEBIT, item.contractId(), item.order().day(), what, "remind")
              .about(item.line().amount()));
    }
  }

  private void forEnded(LedgerStore.Holding holding, BiConsumer<Contract, Head> visitor) {
    Map<String, Head> heads = new HashMap<>();
    new Accounts(tx, caller).holding(holding).forEach(head -> heads.put(head.contractId(), head));
    for (Contract contract : tx.store(ContractStore.class).find(heads.keySet()).values()) {
      if (contract.hasEndedBy(caller.today())) {
        visitor.accept(contract, Objects.requireNonNull(heads.get(contract.id())));
      }
    }
  }
}
