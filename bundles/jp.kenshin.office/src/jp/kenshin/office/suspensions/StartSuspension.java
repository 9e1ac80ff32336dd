package jp.kenshin.office.suspensions;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Records that supply was stopped. */
public final class StartSuspension extends Step {
  public static final String NAME = "suspension start";

  private static final Field DAY = StepFields.on("停止日", "Day on which supply stopped");

  public StartSuspension() {
    super(
        Workflow.SUSPENSION,
        NAME,
        Text.of("供給を停止する", "Stop supply"),
        "--ground non-payment",
        Trait.NEEDS_APPROVAL);
  }

  @Override
  public List<Field> options() {
    return List.of(Suspension.GROUND, DAY);
  }

  @Override
  public Field narrowed(Field field, Dossier dossier) {
    return Suspension.narrowed(field, dossier);
  }

  @Override
  public void admit(Dossier dossier) {
    Suspension.requireSupplying(dossier);
  }

  @Override
  public Values suggest(Dossier dossier) {
    String ground =
        PendingNotice.all(dossier).stream()
            .findFirst()
            .map(notice -> notice.ground().cause().code())
            .orElse("");
    return Values.of(Suspension.GROUND.name(), ground, DAY.name(), dossier.today().toString());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Ground ground = Suspension.ground(dossier, given);
    LocalDate day = StepFields.pastDay(given, dossier.today());
    LocalDate free =
        Suspension.all(dossier)
            .map(earlier -> Objects.requireNonNull(earlier.last()).plusDays(1))
            .max(Comparator.naturalOrder())
            .orElse(dossier.contract().start());
    if (day.isBefore(free)) {
      throw DAY.refuse(
          Text.of(
              "供給の開始または前回の再開より前には停止できません。最も早い日は {0} です",
              "supply cannot stop before it started or last resumed; the earliest day is {0}",
              free));
    }
    Notice notice = ground.notice();
    if (notice != null) {
      requireMatured(dossier, ground, notice, day);
    }
    trail.note(DAY, day);
    trail.add(
        new SupplyEvent(SupplyEvent.SUSPENSION, day, null, given.only(List.of(Suspension.GROUND))));
    Outcome outcome =
        Outcome.of("{0} に供給を停止しました（{1}）", "Stopped supply on {0}, for {1}", day, ground)
            .with("ground", Suspension.GROUND.label(), Cell.coded(ground.cause()), ground.clause())
            .with("stopped", DAY.label(), Cell.date(day));
    return dossier.mindingBills(outcome, day);
  }

  private static void requireMatured(Dossier dossier, Ground ground, Notice notice, LocalDate day) {
    if (ground.needsOverdueDebt()
        && PendingNotice.debts(dossier.account(), ground, day).isEmpty()) {
      throw Refusal.under(
          ground.clause(),
          Text.of(
              "支払期日を過ぎた債務がありません。支払いがあれば予告は失効します",
              "no such debt is overdue; paying cancels a notice"));
    }
    PendingNotice pending =
        PendingNotice.on(dossier, ground)
            .orElseThrow(
                () ->
                    Refusal.under(
                        ground.clause(),
                        Text.of(
                            "先に suspension notice で予告してください。本日予告すれば、最も早い日は {0} です",
                            "the customer must first be warned with suspension notice; after a notice today, the earliest day is {0}",
                            notice.earliestAfter(dossier.today()))));
    notice.require(pending.taken().day(), day);
    if (!pending.hasMatured(day)) {
      throw Refusal.under(
          ground.clause(),
          Text.of(
              "予告した停止予定日より前です。最も早い日は {0} です",
              "the notice named a later day; the earliest day is {0}", pending.stopDay()));
    }
  }
}
