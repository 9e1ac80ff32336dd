package jp.kenshin.office.deposits;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Asks a customer for a deposit. Nothing is posted until the money comes. */
public final class RequestDeposit extends Step {
  public static final String NAME = "deposit request";
  public static final Field DUE = Field.of("due", "預託期限", "To be paid by", FieldType.DATE);

  public RequestDeposit() {
    super(
        Workflow.DEPOSIT,
        NAME,
        Text.of("保証金を請求する", "Ask for a deposit"),
        "24000 --expected-monthly 8000");
  }

  /** What is still to come of the latest request. */
  public static Yen outstanding(Dossier dossier) {
    return dossier
        .last(NAME)
        .map(
            request ->
                dossier.standing(TakeDeposit.TAKE, TakeDeposit.TOP_UP).stream()
                    .filter(taken -> taken.number() > request.number())
                    .map(taken -> StepFields.yen(taken.values(), StepFields.YEN))
                    .reduce(StepFields.yen(request.values(), StepFields.YEN), Yen::minus))
        .orElse(Yen.ZERO)
        .max(Yen.ZERO);
  }

  @Override
  public List<Field> arguments() {
    return List.of(StepFields.YEN.required());
  }

  @Override
  public List<Field> options() {
    return List.of(Deposit.EXPECTED_MONTHLY, DUE);
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.running();
    Deposit.terms(dossier);
  }

  @Override
  public Values suggest(Dossier dossier) {
    return Deposit.suggestMonthly(dossier).with(DUE.name(), dossier.dueDate().toString());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Yen amount = StepFields.yen(given, StepFields.YEN);
    if (amount.equals(outstanding(dossier))) {
      return trail.nothing(dossier.last(NAME).orElseThrow().repeated());
    }
    LocalDate due = given.findDate(DUE).orElseGet(dossier::dueDate);
    trail.note(DUE, due);
    return Deposit.withinCap(
            dossier, given, Text.of("保証金 {0} 円を請求しました", "Asked for a deposit of {0} yen", amount))
        .with("due", DUE.label(), Cell.date(due));
  }
}
