package jp.kenshin.office.lifecycle;

import java.util.List;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;

/** Where a contract stands. An imported one begins as supplying. */
public enum ContractState implements Coded {
  UNKNOWN("未登録", "not applied for"),
  APPLIED("申込受付", "applied for"),
  DECLINED("お断り", "declined"),
  WITHDRAWN("取下げ", "withdrawn"),
  ACCEPTED("承諾済み・供給開始前", "accepted"),
  SUPPLYING("供給中", "supplying"),
  ENDING("終了予定", "notice given"),
  ENDED("終了", "ended"),
  SETTLED("精算済み", "settled");

  private final Text label;

  ContractState(String ja, String en) {
    label = Text.of(ja, en);
  }

  public static ContractState of(Dossier dossier) {
    String last =
        dossier
            .last(Dossier.APPLICATION, Accept.NAME, Drop.DECLINE, Drop.WITHDRAW, Start.NAME)
            .map(Taken::step)
            .orElse("");
    // An import may have made the contract, whatever became of an application under its id.
    if (dossier.findContract().filter(Contract::hasDays).isPresent()) {
      return of(dossier.contract(), dossier, last);
    }
    return switch (last) {
      case Dossier.APPLICATION -> APPLIED;
      case Drop.DECLINE -> DECLINED;
      case Drop.WITHDRAW -> WITHDRAWN;
      default ->
          dossier.findContract().map(contract -> of(contract, dossier, last)).orElse(UNKNOWN);
    };
  }

  /** Refuses a step unless the contract is in one of these states. */
  static ContractState require(Dossier dossier, ContractState... allowed) {
    ContractState state = of(dossier);
    if (state == UNKNOWN) {
      dossier.contract();
    }
    if (!List.of(allowed).contains(state)) {
      throw Refusal.of(
          "契約 {0} は「{1}」です。この手続ができるのは「{2}」のときです",
          "The contract {0} is in the state \"{1}\"; this step needs \"{2}\"",
          dossier.id(),
          state,
          Text.join(" / ", List.of(allowed)));
    }
    return state;
  }

  private static ContractState of(Contract contract, Dossier dossier, String last) {
    if (dossier.last(Dossier.SETTLEMENT).isPresent()) {
      return SETTLED;
    }
    if (contract.hasEndedBy(dossier.today())) {
      return ENDED;
    }
    // A bill shows that supply began, though nobody said so.
    boolean unconfirmed = last.equals(Accept.NAME) && dossier.invoices().isEmpty();
    if (unconfirmed || dossier.today().isBefore(contract.start())) {
      return ACCEPTED;
    }
    return contract.end() == null ? SUPPLYING : ENDING;
  }

  @Override
  public Text label() {
    return label;
  }
}
