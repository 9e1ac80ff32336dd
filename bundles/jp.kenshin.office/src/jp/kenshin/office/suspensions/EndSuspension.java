package jp.kenshin.office.suspensions;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Records that supply resumed. The day on which it does is not a suspended day. */
public final class EndSuspension extends Step {
  public static final String NAME = "suspension end";

  private static final Field DAY = StepFields.on("再開日", "Day on which supply resumed");

  public EndSuspension() {
    super(Workflow.SUSPENSION, NAME, Text.of("供給を再開する", "Resume supply"), "");
  }

  @Override
  public List<Field> options() {
    return List.of(DAY);
  }

  @Override
  public void admit(Dossier dossier) {
    Yen unpaid = current(dossier).unpaid(dossier);
    if (unpaid.isPositive()) {
      throw Refusal.under(
          dossier.terms().suspensions().resumeClause(),
          Text.of(
              "再開には未払いの {0} 円の支払いが必要です", "supply resumes once the {0} yen owed are paid", unpaid));
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    return Values.of(DAY.name(), dossier.today().toString());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    SupplyEvent stop = current(dossier).event();
    LocalDate day = StepFields.pastDay(given, dossier.today());
    if (day.isBefore(stop.first())) {
      throw DAY.refuse(
          Text.of(
              "再開日は停止日 {0} 以降にしてください",
              "supply cannot resume before it stopped, on {0}", stop.first()));
    }
    trail.note(DAY, day);
    trail.close(stop, day.minusDays(1));
    Outcome outcome =
        Outcome.of("{0} に供給を再開しました", "Resumed supply on {0}", day)
            .with(
                "resumed",
                DAY.label(),
                Cell.date(day),
                dossier.terms().suspensions().resumeClause())
            .with(
                "days",
                Text.of("停止日数", "Suspended days"),
                Cell.number(ChronoUnit.DAYS.between(stop.first(), day)));
    return dossier.mindingBills(outcome, day);
  }

  private static Suspension current(Dossier dossier) {
    dossier.contract();
    return Suspension.current(dossier)
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} は供給停止中ではありません", "Supply under {0} is not stopped", dossier.id()));
  }
}
