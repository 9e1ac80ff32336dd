package jp.kenshin.office.lifecycle;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Takes an application, if the site is eligible for the plan. */
public final class Apply extends Step {
  public Apply() {
    super(
        Workflow.CONTRACT,
        Dossier.APPLICATION,
        Text.of("申込を受け付ける", "Take an application"),
        "--customer-name \"山田 太郎\" --supply-point 0300000000000000000001 --plan myset/standard --start 2025-08-01 --reading-day 1 --payment transfer");
  }

  /** The contract that the open application asks for. */
  public static Contract draft(Dossier dossier) {
    return draft(dossier, dossier.last(Dossier.APPLICATION).orElseThrow().values());
  }

  private static Contract draft(Dossier dossier, Values row) {
    return dossier.book().draft(row.with(ContractFields.ID.name(), dossier.id()));
  }

  @Override
  public List<Field> options() {
    List<Field> fields =
        new ArrayList<>(
            List.of(ContractFields.CUSTOMER_ID, ContractFields.SUPPLY_POINT, ContractFields.START));
    fields.addAll(ContractFields.DATED);
    fields.add(Eligibility.EXCEPTION);
    return fields;
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.contractFields().stream().map(Field::optional).toList();
  }

  @Override
  public void admit(Dossier dossier) {
    if (dossier.findContract().filter(Contract::hasDays).isPresent()
        || !dossier.account().entries().isEmpty()) {
      throw Refusal.of(
          "契約番号 {0} はすでに使われています。別の番号にしてください",
          "The contract {0} exists already; choose another id", dossier.id());
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    return dossier.last(name()).map(Taken::values).orElse(Values.NONE);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Contract draft = draft(dossier, given);
    if (ContractState.of(dossier) == ContractState.APPLIED && draft.equals(draft(dossier))) {
      return trail.nothing(dossier.last(name()).orElseThrow().repeated());
    }
    List<Text> warnings = new ArrayList<>(Eligibility.checkNew(dossier, draft, given));
    try {
      dossier.book().check(draft);
    } catch (FieldRefusal occupied) {
      // The customer who moves out often gives notice after the next has applied.
      warnings.add(
          Text.of("承諾の前に解消してください: {0}", "Before it can be accepted: {0}", occupied.reason()));
    }
    ContractVersion wanted = draft.latest();
    trail.note(ContractFields.PLAN, wanted.plan());
    Plan plan = dossier.tx().plans().require(wanted.plan(), draft.area());
    Outcome outcome =
        new Outcome(
                Text.of("{0} 様の申込を受け付けました", "Took the application of {0}", wanted.customerName()),
                List.of(),
                warnings)
            .with("plan", ContractFields.PLAN.label(), Cell.text(wanted.plan().toString()), plan)
            .with("area", Text.of("エリア", "Area"), Cell.coded(draft.area()))
            .with("voltage", Text.of("電圧", "Voltage"), Cell.coded(plan.voltage()))
            .with("start", ContractFields.START.label(), Cell.date(draft.start()));
    return RecordPaperwork.listing(
        outcome, dossier.book().tariffOf(draft).workflows().contracts().paperwork());
  }
}
