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
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.steps.Dossier;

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
                      "Overdue by {0} day(s)", ChronoUnit.DAYS.between(due, today));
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
              Task.of(TaskKind.DEPOSIT_RETURN, contract.id(), deadline, what, "deposit return")
                  .about(head.deposit()));
        });
  }

  /** Ended contracts to settle, and settled ones that are in credit. */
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
    forEnded(
        LedgerStore.Holding.CREDIT,
        (contract, head) -> {
          if (!unsettled.contains(contract.id())) {
            Text what = Text.of("終了した契約に過入金があります", "The contract has ended in credit");
            list.accept(
                Task.of(
                        TaskKind.REFUND,
                        contract.id(),
                        Objects.requireNonNull(contract.end()),
                        what,
                        "refund pay")
                    .about(head.balance().negate()));
          }
        });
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
