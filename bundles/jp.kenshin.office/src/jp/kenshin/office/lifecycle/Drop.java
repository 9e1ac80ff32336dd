package jp.kenshin.office.lifecycle;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Closes an application, or a contract under which supply never began. */
public final class Drop extends Step {
  public static final String DECLINE = "contract decline";
  public static final String WITHDRAW = "contract withdraw";

  private Drop(String name, Text label, String example) {
    super(Workflow.CONTRACT, name, label, example);
  }

  /** By the retailer, who must say why. */
  public static Drop decline() {
    return new Drop(
        DECLINE, Text.of("申込をお断りする", "Decline the application"), "--why \"unpaid bills\"");
  }

  /** By the applicant. */
  public static Drop withdraw() {
    return new Drop(WITHDRAW, Text.of("供給開始前に取り下げる", "Withdraw before supply starts"), "");
  }

  @Override
  public List<Field> options() {
    return name().equals(DECLINE) ? List.of(StepFields.WHY.required()) : List.of();
  }

  @Override
  public void admit(Dossier dossier) {
    if (name().equals(DECLINE)) {
      ContractState.require(dossier, ContractState.APPLIED);
    } else {
      ContractState.require(dossier, ContractState.APPLIED, ContractState.ACCEPTED);
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    if (name().equals(DECLINE)) {
      return Outcome.of("申込をお断りしました", "Declined the application");
    }
    if (ContractState.of(dossier) == ContractState.APPLIED) {
      return Outcome.of("申込を取り下げました", "Withdrew the application");
    }
    Contract contract = dossier.contract();
    trail.save(contract.endingOn(contract.start()));
    return Outcome.of("供給開始前の契約を取り下げました", "Withdrew the contract before supply began")
        .warning(
            Text.of(
                "一般送配電事業者から費用の請求があれば charge pass で請求してください",
                "If the grid operator bills any works, pass them on with charge pass"));
  }
}
