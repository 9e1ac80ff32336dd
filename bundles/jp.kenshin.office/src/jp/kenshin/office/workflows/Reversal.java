package jp.kenshin.office.workflows;

import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.lifecycle.Accept;
import jp.kenshin.office.lifecycle.RecordPaperwork;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.settlement.SettleReduction;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Undo;
import jp.kenshin.office.steps.Workflow;

/** Decides whether an entry of the history can be taken back, and takes it back. */
final class Reversal {
  private Reversal() {}

  static Outcome of(Dossier dossier, int number, String why) {
    Taken taken =
        dossier.steps().stream()
            .filter(known -> known.number() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.of(
                        "契約 {0} に手続 {1} はありません（一覧は history {0}）",
                        "The contract {0} has no step {1}; history {0} lists them",
                        dossier.id(),
                        number));
    if (taken.reverses() != 0) {
      throw Refusal.of(
          "手続 {0} は取消です。元の手続をもう一度行ってください",
          "Step {0} is itself a reversal; take the original step again instead", number);
    }
    for (Taken later : dossier.steps()) {
      if (later.reverses() == number) {
        return later.repeated();
      }
    }
    Optional<Taken> builtOn =
        dossier.standing().stream()
            .filter(later -> later.number() > number && buildsOn(later, taken))
            .reduce((earlier, later) -> later);
    if (builtOn.isPresent()) {
      throw Refusal.of(
          "後の手続 {0}（{1}）がこの手続を前提にしています。先にそちらを取り消してください",
          "The later step {0} ({1}) builds on this one; reverse that first",
          builtOn.get().number(),
          builtOn.get().step());
    }
    if (taken.step().equals(Accept.NAME) && !dossier.account().standing().isEmpty()) {
      throw Refusal.of(
          "請求または記帳があるため承諾は取り消せません。contract end で終了してください",
          "The contract has been billed or charged; end it with contract end instead");
    }
    return new Undo(dossier).reverse(taken, why);
  }

  private static boolean buildsOn(Taken later, Taken earlier) {
    if (earlier.step().equals(Accept.NAME)) {
      return !later.step().equals(RecordPaperwork.NAME);
    }
    if (standsAlone(later) || standsAlone(earlier)) {
      return false;
    }
    Workflow first = AllSteps.named(earlier.step()).workflow();
    boolean settles =
        later.step().equals(Dossier.SETTLEMENT)
            || later.step().equals(SettleReduction.NAME) && first == Workflow.CONTRACT;
    return settles || first == AllSteps.named(later.step()).workflow();
  }

  /** An entry that is no clerk's step, such as a billing run's remark, stands alone too. */
  private static boolean standsAlone(Taken taken) {
    return AllSteps.ALL.stream()
        .filter(step -> step.name().equals(taken.step()))
        .allMatch(step -> step.is(Step.Trait.STANDS_ALONE));
  }
}
