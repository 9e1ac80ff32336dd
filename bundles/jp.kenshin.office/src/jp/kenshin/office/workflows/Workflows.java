package jp.kenshin.office.workflows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.deposits.DepositState;
import jp.kenshin.office.lifecycle.ContractState;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.settlement.SettlementState;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.suspensions.SuspensionState;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows, previews, takes and reverses the steps of the four workflows. */
@Component(service = Workflows.class)
public final class Workflows {
  /** An entry of a contract's history, and whether it still stands. */
  public record Recorded(Taken taken, boolean isReversed) {}

  /** A step on offer, for listing all workflows together. */
  public record Offered(Position position, Position.Option option) {}

  private static final Columns<Recorded> HISTORY =
      Columns.of(Recorded.class)
          .number("no", "番号", "No.", row -> (long) row.taken().number())
          .date("date", "業務日付", "Date", row -> row.taken().day())
          .text("user", "担当者", "User", row -> row.taken().user())
          .text("step", "手続", "Step", row -> row.taken().step())
          .words("what", "内容", "What", row -> row.taken().summary())
          .text("why", "理由", "Why", row -> row.taken().why())
          .cell("reversed", "取消済み", "Reversed", Cell.Kind.TEXT, row -> Cell.yesNo(row.isReversed()))
          .cell("at", "日時", "Time", Cell.Kind.TEXT, row -> Cell.moment(row.taken().at()));

  private static final Columns<Offered> OFFERED =
      Columns.of(Offered.class)
          .coded("workflow", "業務", "Workflow", row -> row.position().workflow())
          .coded("state", "状態", "State", row -> row.position().state())
          .text("step", "手続", "Step", row -> row.option().step().name())
          .cell(
              "allowed",
              "可否",
              "Allowed",
              Cell.Kind.TEXT,
              row -> Cell.yesNo(row.option().isAllowed()))
          .words("refusal", "できない理由", "Why not", row -> row.option().refusal().orElse(Text.EMPTY));

  private final Office office;

  @Activate
  public Workflows(@Reference Office office) {
    this.office = office;
  }

  /** A step's inputs under any installed tariff set: for a command, or a new application. */
  public List<Field> fields(Step step) {
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      return AllSteps.fields(step, lease.sets());
    }
  }

  /** The state of one workflow, and its steps. For an unused id, only an application is allowed. */
  public Position position(Caller caller, String contractId, Workflow workflow) {
    return office.read(caller, tx -> position(new Dossier(tx, caller, contractId), workflow));
  }

  /** The same for all four. */
  public Listing<Offered> steps(Caller caller, String contractId) {
    List<Offered> rows = new ArrayList<>();
    office.visit(
        caller,
        tx -> {
          Dossier dossier = Dossier.known(tx, caller, contractId);
          for (Workflow workflow : Workflow.values()) {
            Position position = position(dossier, workflow);
            position.options().forEach(option -> rows.add(new Offered(position, option)));
          }
        });
    return OFFERED.list(rows);
  }

  /**
   * Takes a step; for a caller who is {@linkplain Caller#previewing previewing}, shows what it
   * would do and changes nothing.
   *
   * @throws FieldRefusal where one input is at fault
   */
  public Outcome take(Caller caller, String contractId, String stepName, Values given) {
    Step step = AllSteps.named(stepName);
    Caller acting = step.is(Step.Trait.ENQUIRY) ? caller.previewing() : caller;
    Role role = step.is(Step.Trait.ENQUIRY) ? Role.VIEWER : Role.CLERK;
    Action action = Action.of(step.name(), contractId).detailed(figures(step, given)).needing(role);
    return office.write(
        acting,
        step.needsApproval(given) ? action.needingApproval() : action,
        tx -> {
          Dossier dossier = Dossier.locked(tx, acting, contractId);
          admit(step, dossier, given);
          Trail trail = new Trail(dossier);
          Outcome outcome = step.take(dossier, given, trail);
          if (!step.is(Step.Trait.ENQUIRY)) {
            trail.record(step.name(), given, outcome.summary());
          }
          return outcome;
        });
  }

  /** Undoes a step that was entered in error, by a new entry. Again, it does nothing. */
  public Outcome reverse(Caller caller, String contractId, int number, String why) {
    StepFields.WHY.required().check(Values.of(StepFields.WHY.name(), why.strip()));
    Action action =
        office.read(caller, tx -> Reversal.action(new Dossier(tx, caller, contractId), number));
    return office.write(
        caller, action, tx -> Reversal.of(Dossier.locked(tx, caller, contractId), number, why));
  }

  /** Who did what and why, oldest first. */
  public Listing<Recorded> history(Caller caller, String contractId) {
    List<Taken> steps = office.read(caller, tx -> Dossier.known(tx, caller, contractId).steps());
    Set<Integer> reversed = steps.stream().map(Taken::reverses).collect(Collectors.toSet());
    return HISTORY.list(
        steps.stream()
            .map(taken -> new Recorded(taken, reversed.contains(taken.number())))
            .toList());
  }

  private static Position position(Dossier dossier, Workflow workflow) {
    Coded state =
        switch (workflow) {
          case CONTRACT -> ContractState.of(dossier);
          case DEPOSIT -> DepositState.of(dossier);
          case SUSPENSION -> SuspensionState.of(dossier);
          case SETTLEMENT -> SettlementState.of(dossier);
        };
    return new Position(
        workflow,
        state,
        AllSteps.ALL.stream()
            .filter(step -> step.workflow() == workflow)
            .map(step -> option(step, dossier))
            .toList());
  }

  private static Position.Option option(Step step, Dossier dossier) {
    try {
      step.admit(dossier);
      List<Field> fields =
          fields(step, dossier).stream().map(field -> step.narrowed(field, dossier)).toList();
      return new Position.Option(
          step, fields, step.suggest(dossier).only(fields), Optional.empty());
    } catch (Refusal refusal) {
      return new Position.Option(step, List.of(), Values.NONE, Optional.of(refusal.reason()));
    }
  }

  /** An application may be for any set's plan, whatever an earlier one was for. */
  private static List<Field> fields(Step step, Dossier dossier) {
    return dossier
        .findTariff()
        .filter(tariff -> !step.name().equals(Dossier.APPLICATION))
        .map(tariff -> AllSteps.fields(step, tariff))
        .orElseGet(() -> AllSteps.fields(step, dossier.tx().sets()));
  }

  /** Refuses a step that is not possible now, or not with inputs of this form. */
  static void admit(Step step, Dossier dossier, Values given) {
    step.admit(dossier);
    StepFields.check(fields(step, dossier), given);
  }

  /**
   * An approval is for all of a step's inputs. Other steps may hold a bank account, which stays
   * out.
   */
  private static String figures(Step step, Values given) {
    Predicate<String> shown =
        step.needsApproval(given)
            ? name -> !name.equals(StepFields.WHY.name())
            : Set.of("yen", "ground", "on", "reason")::contains;
    return given.byName().keySet().stream()
        .filter(shown)
        .map(name -> name + "=" + given.byName().get(name))
        .collect(Collectors.joining(" "));
  }
}
