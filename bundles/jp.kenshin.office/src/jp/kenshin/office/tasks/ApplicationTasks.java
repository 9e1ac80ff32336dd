package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.util.function.Consumer;
import jp.kenshin.kernel.terms.Paperwork;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.lifecycle.Accept;
import jp.kenshin.office.lifecycle.ContractState;
import jp.kenshin.office.lifecycle.Drop;
import jp.kenshin.office.lifecycle.EndContract;
import jp.kenshin.office.lifecycle.RecordPaperwork;
import jp.kenshin.office.lifecycle.Start;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;

/** Tasks on the way from an application to the start of supply. */
record ApplicationTasks(OpenSteps steps, Consumer<Task> list) {
  /** Documents that are still missing this long after signing are no longer looked for. */
  private static final int MONTHS_FOR_PAPERWORK = 3;

  void find() {
    steps
        .open(Dossier.APPLICATION, Dossier.APPLICATION, Accept.NAME, Drop.DECLINE, Drop.WITHDRAW)
        .forEach(this::application);
    for (Taken accepted : steps.open(Accept.NAME, Drop.WITHDRAW)) {
      if (accepted.day().isAfter(steps.today().minusMonths(MONTHS_FOR_PAPERWORK))) {
        steps
            .inService(accepted.contractId())
            .ifPresent(dossier -> paperwork(dossier, accepted.day()));
      }
    }
    steps
        .dossiers(steps.open(Accept.NAME, Start.NAME, Drop.WITHDRAW, EndContract.NAME))
        .forEach(this::start);
  }

  private void application(Taken applied) {
    String id = applied.contractId();
    if (ContractState.of(steps.dossier(id)) == ContractState.APPLIED) {
      Text what =
          Text.of(
              "{0} 様の申込です。この日の供給開始を希望しています",
              "{0} has applied for supply from this day",
              applied.values().text(ContractFields.NAME));
      LocalDate start = applied.values().date(ContractFields.START);
      list.accept(Task.of(TaskKind.APPLICATION, id, start, what, Accept.NAME));
    }
  }

  private void paperwork(Dossier dossier, LocalDate signed) {
    for (Paperwork paper : RecordPaperwork.missing(dossier, false)) {
      list.accept(
          Task.of(
              TaskKind.PAPERWORK,
              dossier.id(),
              signed,
              Text.of("{0}（{1}）", "Still due: {0} ({1})", paper, paper.clause()),
              RecordPaperwork.NAME));
    }
  }

  private void start(Dossier dossier) {
    Contract contract = dossier.contract();
    if (contract.suppliesOn(steps.today()) && ContractState.of(dossier) == ContractState.ACCEPTED) {
      Text what = Text.of("供給開始日が来ています", "Supply was to start on this day");
      list.accept(Task.of(TaskKind.START, contract.id(), contract.start(), what, Start.NAME));
    }
  }
}
