package jp.kenshin.office.workflows;

import java.util.Optional;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.deposits.ReturnDeposit;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.lifecycle.Accept;
import jp.kenshin.office.lifecycle.RecordPaperwork;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.settlement.SettleReduction;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Undo;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.suspensions.EndSuspension;

/** Decides whether an entry of the history can be taken back, and takes it back. */
final class Reversal {
  private Reversal() {}

  /**
   * Taking back a resumption stops supply again, and taking back a charge forgives a debt. So both
   * need the approval that a suspension and a write-off need.
   */
  static Action action(Dossier dossier, int number) {
    Action action = Action.of(Taken.REVERSAL, dossier.id()).detailed("step " + number);
    Optional<Taken> found =
        dossier.standing().stream().filter(taken -> taken.number() == number).findFirst();
    if (found.isEmpty()) {
      return action;
    }
    Action named = action.detailed(action.detail() + " (" + found.get().step() + ")");
    Yen forgiven = dossier.charged(found.get());
    if (forgiven.isPositive()) {
      return named.detailed(named.detail() + " yen=" + forgiven.value()).needingApproval();
    }
    return found.get().step().equals(EndSuspension.NAME) ? named.needingApproval() : named;
  }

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
    return undo(dossier, taken, why);
  }

  /** Money that has left cannot be held again: its next return would send it a second time. */
  private static Outcome undo(Dossier dossier, Taken taken, String why) {
    Undo undo = new Undo(dossier);
    Yen sent = ReturnDeposit.sent(dossier, taken);
    if (sent.isZero()) {
      return undo.reverse(taken, why);
    }
    if (!taken.step().equals(Dossier.SETTLEMENT)) {
      throw Refusal.of(
          "返還した保証金 {0} 円は送金済みのため、取り消せません。振込を止められるなら先に bank cancel を行い、戻ってきた場合は deposit take で預かってください",
          "The {0} yen of deposit have been sent, so their return stands. If the transfer can be stopped, first use bank cancel; if the money comes back, book it with deposit take",
          sent);
    }
    return undo.reverse(taken, why, Reversal::movesDeposit)
        .warning(
            Text.of(
                "保証金 {0} 円は送金済みのため、保証金の充当と返還は取り消していません",
                "{0} yen of the deposit have been sent, so its offset and return stand", sent));
  }

  private static boolean movesDeposit(Entry entry) {
    return entry.effect().side() == LedgerAccount.DEPOSITS_HELD
        || entry.kind().equals(EntryKind.DEPOSIT_APPLIED);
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
