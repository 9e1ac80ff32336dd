package jp.kenshin.desktop.internal.errands;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.form.PlanChoices;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Offers;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.reference.Catalogue;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.workflows.AllSteps;
import jp.kenshin.office.workflows.Position;
import jp.kenshin.office.workflows.Workflows;
import org.eclipse.e4.core.di.annotations.Creatable;

/** The contract, deposit, suspension and settlement wizards, built from what each step declares. */
@Creatable
public final class WorkflowErrands {
  private static final Text RECORD = Text.of("確定する", "Confirm");

  @Inject private Wizards wizards;
  @Inject private Workflows workflows;
  @Inject private Contracts contracts;
  @Inject private Catalogue catalogue;
  @Inject private Office office;

  /** Begins with the workflow's steps, of which those that the terms forbid are disabled. */
  public void open(String contractId, Workflow workflow) {
    wizards.offer(
        workflow.label(),
        caller -> {
          Position position = workflows.position(caller, contractId, workflow);
          return new Offers(
              Words.dotted(
                  Text.plain(contractId), Text.of("現在の状態: {0}", "Now: {0}", position.state())),
              position.options().stream()
                  .filter(
                      option ->
                          option.isAllowed() || !option.step().name().equals(Dossier.APPLICATION))
                  .map(
                      option ->
                          new Offers.Offer(
                              errand(caller, contractId, option),
                              option.isAllowed(),
                              option.refusal().orElse(Text.EMPTY)))
                  .toList());
        });
  }

  /** Begins with one step, or says why it is not possible. */
  public void open(String contractId, Step step) {
    wizards.open(
        step.label(),
        caller -> {
          Position.Option option =
              workflows.position(caller, contractId, step.workflow()).options().stream()
                  .filter(offered -> offered.step().name().equals(step.name()))
                  .findFirst()
                  .orElseThrow();
          if (!option.isAllowed()) {
            throw new Refusal(option.refusal().orElseThrow());
          }
          return errand(caller, contractId, option);
        });
  }

  public void newApplication() {
    Step step = AllSteps.named(Dossier.APPLICATION);
    Field id = ContractFields.ID.required();
    wizards.open(
        step.label(),
        caller ->
            Errand.simple(
                    step.label(),
                    RECORD,
                    (acting, given) ->
                        workflows.take(
                            acting, given.text(id), step.name(), given.with(id.name(), "")))
                .about(
                    Text.of(
                        "プランを選ぶと、そのプランに必要な項目が現れます。",
                        "Choosing a plan brings up the fields that it needs."))
                .asking(Stream.concat(Stream.of(id), workflows.fields(step).stream()).toList())
                .offering(PlanChoices.among(catalogue.plans(caller).toList(), office)));
  }

  public void reverse(String contractId, Taken taken) {
    wizards.open(
        Errand.simple(
                Text.of("手続を取り消す", "Reverse a step"),
                Text.of("取り消す", "Reverse"),
                (caller, given) ->
                    workflows.reverse(
                        caller, contractId, taken.number(), given.text(Prompts.REASON)))
            .about(Words.dotted(Text.plain(contractId), taken.summary()))
            .asking(Prompts.REASON));
  }

  private Errand errand(Caller caller, String contractId, Position.Option option) {
    Step step = option.step();
    Errand errand =
        Errand.simple(
                step.label(),
                RECORD,
                (acting, given) -> workflows.take(acting, contractId, step.name(), given))
            .about(Words.contract(contractId))
            .asking(option.fields())
            .from(option.suggested())
            .paced(step.is(Step.Trait.ENQUIRY) ? Errand.Pace.ENQUIRY : Errand.Pace.AS_TYPED);
    if (option.fields().stream().noneMatch(field -> field.type() == FieldType.PLAN)) {
      return errand;
    }
    List<Plans.Offer> offers = catalogue.plans(caller).toList();
    return errand.offering(
        step.name().equals(Dossier.APPLICATION)
            ? PlanChoices.among(offers, office)
            : PlanChoices.within(offers, contracts.get(caller, contractId)));
  }
}
