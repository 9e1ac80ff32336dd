package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.deposits.RequestDeposit;
import jp.kenshin.office.deposits.TakeDeposit;
import jp.kenshin.office.settlement.SettleGuarantee;
import jp.kenshin.office.settlement.SettleReduction;
import jp.kenshin.office.settlement.SettlementWatch;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;

/** Tasks for money that a step has left open: deposits, reductions, guarantees and settlements. */
record StepTasks(OpenSteps steps, Consumer<Task> list) {
  void deposits() {
    for (Dossier dossier : steps.dossiers(steps.open(RequestDeposit.NAME, RequestDeposit.NAME))) {
      Yen outstanding = RequestDeposit.outstanding(dossier);
      LocalDate due =
          dossier.last(RequestDeposit.NAME).orElseThrow().values().date(RequestDeposit.DUE);
      if (outstanding.isPositive()
          && due.isBefore(steps.today())
          && !dossier.contract().hasEndedBy(steps.today())) {
        Text what = Text.of("請求した保証金が入金されていません", "The deposit that was asked for has not come");
        list.accept(
            Task.of(TaskKind.DEPOSIT_UNPAID, dossier.id(), due, what, TakeDeposit.TAKE)
                .about(outstanding));
      }
    }
  }

  void reductions() {
    for (Contract contract :
        steps
            .tx()
            .store(ContractStore.class)
            .find(steps.tx().store(TaskStore.class).changed())
            .values()) {
      boolean shrank =
          contract.versions().stream()
              .anyMatch(
                  next ->
                      DeclaredSize.direction(
                              contract.on(next.effective().minusDays(1)).values(), next.values())
                          < 0);
      if (shrank && !contract.hasEndedBy(steps.today())) {
        steps.inService(contract.id()).ifPresent(this::reduction);
      }
    }
  }

  void guarantees() {
    for (Taken waiting :
        steps.open(SettleGuarantee.WAITING, SettleGuarantee.WAITING, SettleGuarantee.NAME)) {
      list.accept(
          Task.of(
              TaskKind.GUARANTEE,
              waiting.contractId(),
              waiting.day(),
              waiting.summary(),
              SettleGuarantee.NAME));
    }
  }

  /** The remark only says where to look: a later correction may have put the sum right again. */
  void outdatedSettlements() {
    for (Taken remark : steps.open(SettlementWatch.OUTDATED, SettlementWatch.OUTDATED)) {
      for (SettlementWatch.Outdated outdated :
          steps.inService(remark.contractId()).map(SettlementWatch::outdated).orElse(List.of())) {
        TaskKind kind =
            outdated.taken().step().equals(Dossier.SETTLEMENT)
                ? TaskKind.SETTLE
                : TaskKind.REDUCTION;
        list.accept(
            Task.of(kind, remark.contractId(), remark.day(), outdated.why(), Taken.REVERSAL));
      }
    }
  }

  private void reduction(Dossier dossier) {
    for (LocalDate day : SettleReduction.pending(dossier, dossier.history())) {
      if (!dossier.billedUntil().isBefore(day)) {
        list.accept(
            Task.of(
                TaskKind.REDUCTION,
                dossier.id(),
                day,
                Text.of(
                    "この日に 1 年未満で契約を減らしました", "The contract was reduced on this day, within a year"),
                SettleReduction.NAME));
      }
    }
  }
}
