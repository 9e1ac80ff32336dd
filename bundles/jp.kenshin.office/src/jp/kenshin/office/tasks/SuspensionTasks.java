package jp.kenshin.office.tasks;

import java.util.function.Consumer;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.suspensions.EndSuspension;
import jp.kenshin.office.suspensions.GiveNotice;
import jp.kenshin.office.suspensions.PendingNotice;
import jp.kenshin.office.suspensions.StartSuspension;
import jp.kenshin.office.suspensions.Suspension;
import jp.kenshin.office.suspensions.WithdrawNotice;

/** Tasks for notices that have matured, and for supply that is stopped. */
record SuspensionTasks(OpenSteps steps, Consumer<Task> list) {
  void find() {
    for (Dossier dossier :
        steps.dossiers(steps.open(GiveNotice.NAME, StartSuspension.NAME, WithdrawNotice.NAME))) {
      for (PendingNotice notice : PendingNotice.all(dossier)) {
        if (notice.hasMatured(steps.today()) && dossier.contract().suppliesOn(steps.today())) {
          Text what =
              Text.of(
                  "「{0}」により供給を停止できます（{1}）",
                  "Supply may be stopped for {0} ({1})", notice.ground(), notice.ground().clause());
          list.accept(
              Task.of(
                  TaskKind.NOTICE_MATURED,
                  dossier.id(),
                  notice.stopDay(),
                  what,
                  StartSuspension.NAME));
        }
      }
    }
    for (Dossier dossier : steps.dossiers(steps.open(StartSuspension.NAME, EndSuspension.NAME))) {
      Suspension.current(dossier)
          .filter(stop -> dossier.contract().suppliesOn(steps.today()))
          .ifPresent(stop -> stopped(dossier, stop));
    }
  }

  private void stopped(Dossier dossier, Suspension stop) {
    if (stop.ground().needsOverdueDebt() && stop.unpaid(dossier).isZero()) {
      list.accept(
          Task.of(
              TaskKind.RESUME,
              dossier.id(),
              stop.event().first(),
              Text.of("未払いが解消しました。すみやかに再開してください", "The debt is paid; resume supply at once"),
              EndSuspension.NAME));
    } else {
      Text what =
          Text.of(
              "「{0}」により停止中です。解消すれば再開し、しなければ解除を検討してください",
              "Stopped for {0}; resume once that is put right, or end the contract", stop.ground());
      list.accept(
          Task.of(
              TaskKind.SUSPENDED, dossier.id(), stop.event().first(), what, EndSuspension.NAME));
    }
  }
}
