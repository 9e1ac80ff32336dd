package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.Paperwork;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.deposits.RequestDeposit;
import jp.kenshin.office.deposits.TakeDeposit;
import jp.kenshin.office.lifecycle.Accept;
import jp.kenshin.office.lifecycle.ContractState;
import jp.kenshin.office.lifecycle.Drop;
import jp.kenshin.office.lifecycle.EndContract;
import jp.kenshin.office.lifecycle.RecordPaperwork;
import jp.kenshin.office.lifecycle.Start;
import jp.kenshin.office.settlement.SettleGuarantee;
import jp.kenshin.office.settlement.SettleReduction;
import jp.kenshin.office.settlement.SettlementWatch;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepStore;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.suspensions.EndSuspension;
import jp.kenshin.office.suspensions.GiveNotice;
import jp.kenshin.office.suspensions.PendingNotice;
import jp.kenshin.office.suspensions.StartSuspension;
import jp.kenshin.office.suspensions.Suspension;
import jp.kenshin.office.suspensions.WithdrawNotice;

/** Tasks that follow from steps which are waiting for the next. */
record StepTasks(Transaction tx, Caller caller, Consumer<Task> list) {
  /** Documents that are still missing this long after signing are no longer looked for. */
  private static final int MONTHS_FOR_PAPERWORK = 3;

  void applications() {
    for (Taken applied :
        open(Dossier.APPLICATION, Dossier.APPLICATION, Accept.NAME, Drop.DECLINE, Drop.WITHDRAW)) {
      if (ContractState.of(new Dossier(tx, caller, applied.contractId()))
          != ContractState.APPLIED) {
        continue;
      }
      Text what =
          Text.of(
              "{0} 様の申込です。この日の供給開始を希望しています",
              "{0} has applied for supply from this day",
              applied.values().text(ContractFields.NAME));
      list.accept(
          Task.of(
              TaskKind.APPLICATION,
              applied.contractId(),
              applied.values().date(ContractFields.START),
              what,
              Accept.NAME));
    }
    for (Taken accepted : open(Accept.NAME, Drop.WITHDRAW)) {
      if (accepted.day().isAfter(caller.today().minusMonths(MONTHS_FOR_PAPERWORK))) {
        inService(accepted.contractId()).ifPresent(dossier -> paperwork(dossier, accepted.day()));
      }
    }
    for (Taken accepted : open(Accept.NAME, Start.NAME, Drop.WITHDRAW, EndContract.NAME)) {
      inService(accepted.contractId())
          .filter(
              dossier ->
                  dossier.contract().suppliesOn(caller.today())
                      && ContractState.of(dossier) == ContractState.ACCEPTED)
          .ifPresent(
              dossier ->
                  add(
                      TaskKind.START,
                      dossier,
                      dossier.contract().start(),
                      Text.of("供給開始日が来ています", "Supply was to start on this day"),
                      Start.NAME));
    }
  }

  void suspensions() {
    for (Dossier dossier :
        dossiers(open(GiveNotice.NAME, StartSuspension.NAME, WithdrawNotice.NAME))) {
      for (PendingNotice notice : PendingNotice.all(dossier)) {
        if (notice.hasMatured(caller.today()) && dossier.contract().suppliesOn(caller.today())) {
          Text what =
              Text.of(
                  "「{0}」により供給を停止できます（{1}）",
                  "Supply may be stopped for {0} ({1})", notice.ground(), notice.ground().clause());
          add(TaskKind.NOTICE_MATURED, dossier, notice.stopDay(), what, StartSuspension.NAME);
        }
      }
    }
    for (Dossier dossier : dossiers(open(StartSuspension.NAME, EndSuspension.NAME))) {
      Suspension.current(dossier)
          .filter(stop -> dossier.contract().suppliesOn(caller.today()))
          .ifPresent(stop -> stopped(dossier, stop));
    }
  }

  void deposits() {
    for (Dossier dossier : dossiers(open(RequestDeposit.NAME, RequestDeposit.NAME))) {
      Yen outstanding = RequestDeposit.outstanding(dossier);
      LocalDate due =
          dossier.last(RequestDeposit.NAME).orElseThrow().values().date(RequestDeposit.DUE);
      if (outstanding.isPositive()
          && due.isBefore(caller.today())
          && !dossier.contract().hasEndedBy(caller.today())) {
        Text what = Text.of("請求した保証金が入金されていません", "The deposit that was asked for has not come");
        list.accept(
            Task.of(TaskKind.DEPOSIT_UNPAID, dossier.id(), due, what, TakeDeposit.TAKE)
                .about(outstanding));
      }
    }
  }

  void reductions() {
    for (Contract contract :
        tx.store(ContractStore.class).find(tx.store(TaskStore.class).changed()).values()) {
      boolean shrank =
          contract.versions().stream()
              .anyMatch(
                  next ->
                      DeclaredSize.direction(
                              contract.on(next.effective().minusDays(1)).values(), next.values())
                          < 0);
      if (shrank && !contract.hasEndedBy(caller.today())) {
        inService(contract.id()).ifPresent(this::reduction);
      }
    }
  }

  void guarantees() {
    for (Taken waiting :
        open(SettleGuarantee.WAITING, SettleGuarantee.WAITING, SettleGuarantee.NAME)) {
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
    for (Taken remark : open(SettlementWatch.OUTDATED, SettlementWatch.OUTDATED)) {
      for (SettlementWatch.Outdated outdated :
          inService(remark.contractId()).map(SettlementWatch::outdated).orElse(List.of())) {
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
        add(
            TaskKind.REDUCTION,
            dossier,
            day,
            Text.of("この日に 1 年未満で契約を減らしました", "The contract was reduced on this day, within a year"),
            SettleReduction.NAME);
      }
    }
  }

  private void paperwork(Dossier dossier, LocalDate signed) {
    for (Paperwork paper : RecordPaperwork.missing(dossier, false)) {
      add(
          TaskKind.PAPERWORK,
          dossier,
          signed,
          Text.of("{0}（{1}）", "Still due: {0} ({1})", paper, paper.clause()),
          RecordPaperwork.NAME);
    }
  }

  private void stopped(Dossier dossier, Suspension stop) {
    if (stop.ground().needsOverdueDebt() && stop.unpaid(dossier).isZero()) {
      add(
          TaskKind.RESUME,
          dossier,
          stop.event().first(),
          Text.of("未払いが解消しました。すみやかに再開してください", "The debt is paid; resume supply at once"),
          EndSuspension.NAME);
    } else {
      Text what =
          Text.of(
              "「{0}」により停止中です。解消すれば再開し、しなければ解除を検討してください",
              "Stopped for {0}; resume once that is put right, or end the contract", stop.ground());
      add(TaskKind.SUSPENDED, dossier, stop.event().first(), what, EndSuspension.NAME);
    }
  }

  private void add(TaskKind kind, Dossier dossier, LocalDate day, Text what, String cure) {
    list.accept(Task.of(kind, dossier.id(), day, what, cure));
  }

  private List<Taken> open(String step, String... closedBy) {
    return tx.store(StepStore.class).open(step, closedBy);
  }

  private List<Dossier> dossiers(List<Taken> steps) {
    return steps.stream()
        .map(Taken::contractId)
        .distinct()
        .flatMap(id -> inService(id).stream())
        .toList();
  }

  /** No step can be taken under a tariff set that was removed; its held bills say so. */
  private Optional<Dossier> inService(String id) {
    Dossier dossier = new Dossier(tx, caller, id);
    return dossier
        .findContract()
        .flatMap(contract -> tx.sets().find(contract.set()))
        .map(set -> dossier);
  }
}
