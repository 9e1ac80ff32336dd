package jp.kenshin.office.suspensions;

import java.time.LocalDate;
import java.time.Period;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Warns a customer that supply will stop. */
public final class GiveNotice extends Step {
  public static final String NAME = "suspension notice";

  /** How many ledger entries there were, so that the printed notice always shows the same debts. */
  static final Field ENTRIES = Field.of("entries", "記帳数", "Entries", FieldType.INTEGER);

  private static final Field STOP_DAY = StepFields.on("停止予定日", "Supply may stop from");

  public GiveNotice() {
    super(
        Workflow.SUSPENSION,
        NAME,
        Text.of("供給停止を予告する", "Give notice of a suspension"),
        "--ground non-payment");
  }

  @Override
  public List<Field> options() {
    return List.of(Suspension.GROUND, STOP_DAY);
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
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Ground ground = Suspension.ground(dossier, given);
    LocalDate today = dossier.today();
    Account account = dossier.account();
    Yen overdue =
        PendingNotice.debts(account, ground, today).stream()
            .map(Debt::open)
            .reduce(Yen.ZERO, Yen::plus);
    if (ground.needsOverdueDebt() && overdue.isZero()) {
      throw Refusal.under(ground.clause(), noDebt(account, today));
    }
    Optional<PendingNotice> earlier = PendingNotice.on(dossier, ground);
    if (earlier.isPresent()) {
      return trail.nothing(earlier.get().taken().repeated());
    }
    Notice declared = ground.notice();
    Notice notice = declared == null ? new Notice(Period.ZERO, ground.clause()) : declared;
    LocalDate day = given.findDate(STOP_DAY).orElse(notice.earliestAfter(today));
    notice.require(today, day);
    trail.note(STOP_DAY, day);
    trail.note(ENTRIES, account.entries().size());
    Outcome outcome =
        Outcome.of(
                "供給停止を予告しました（{0}、{1} 以降）",
                "Gave notice that supply may stop from {1}, for {0}", ground, day)
            .with("ground", Suspension.GROUND.label(), Cell.coded(ground.cause()), ground.clause())
            .with(
                "stop_from",
                STOP_DAY.label(),
                Cell.date(day),
                day.equals(today) ? Text.EMPTY : notice);
    return ground.needsOverdueDebt()
        ? outcome.with("overdue", Text.of("延滞額", "Overdue"), Cell.yen(overdue))
        : outcome;
  }

  private static Text noDebt(Account account, LocalDate today) {
    return account.debts().stream()
        .filter(debt -> debt.due() != null)
        .map(debt -> Objects.requireNonNull(debt.due()))
        .filter(due -> !due.isBefore(today))
        .min(Comparator.naturalOrder())
        .map(
            due ->
                Text.of(
                    "支払期日を過ぎた債務がありません。未払いのままなら {0} から予告できます",
                    "no such debt is overdue; if it stays unpaid, the earliest day for a notice is {0}",
                    due.plusDays(1)))
        .orElse(Text.of("この事由にあたる、支払期日を過ぎた債務がありません", "no such debt is overdue"));
  }
}
