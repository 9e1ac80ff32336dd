package jp.kenshin.office.suspensions;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.SuspensionTerms;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.steps.ChargeKinds;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;

/** A stop of supply that has not ended. */
public record Suspension(SupplyEvent event, Ground ground) {
  static final Field GROUND =
      StepFields.choice("ground", "停止事由", "Ground", Stream.of(Ground.Cause.values())).required();

  public static Optional<Suspension> current(Dossier dossier) {
    return all(dossier)
        .filter(event -> event.last() == null)
        .findFirst()
        .map(event -> new Suspension(event, ground(dossier, event.values())));
  }

  /** What must still be paid before supply may resume. */
  public Yen unpaid(Dossier dossier) {
    LocalDate since =
        dossier.standing(GiveNotice.NAME).stream()
            .filter(notice -> notice.values().text(GROUND).equals(ground.cause().code()))
            .map(Taken::day)
            .filter(day -> !day.isAfter(event.first()))
            .reduce((earlier, later) -> later)
            .orElse(event.first());
    Predicate<Debt> arising =
        debt ->
            debt.entry().kind().equals(ChargeKinds.of(ChargeKind.FRAUD_PENALTY))
                || debt.entry().kind().equals(ChargeKinds.PASS_THROUGH)
                    && !debt.entry().valueDate().isBefore(since);
    Predicate<Debt> blocks =
        switch (ground.resuming()) {
          case NOTHING -> debt -> false;
          case ARISING_DEBTS -> arising;
          case OVERDUE_DEBTS -> arising.or(debt -> debt.isOverdueOn(dossier.today()));
        };
    return dossier.account().debts().stream()
        .filter(blocks)
        .map(Debt::open)
        .reduce(Yen.ZERO, Yen::plus);
  }

  static Stream<SupplyEvent> all(Dossier dossier) {
    return dossier.events().stream().filter(event -> event.type().equals(SupplyEvent.SUSPENSION));
  }

  static Ground ground(Dossier dossier, Values values) {
    return dossier
        .terms()
        .suspensions()
        .ground(Coded.parse(Ground.Cause.class, values.text(GROUND)));
  }

  /** A form offers only the grounds that the terms have, each with its clause. */
  static Field narrowed(Field field, Dossier dossier) {
    if (!field.equals(GROUND)) {
      return field;
    }
    List<Choice> choices =
        dossier.terms().suspensions().grounds().stream()
            .map(
                ground ->
                    new Choice(
                        ground.cause().code(),
                        Text.of("{0}（{1}）", "{0} ({1})", ground, ground.clause()),
                        List.of()))
            .toList();
    return Field.choice(GROUND.name(), "停止事由", "Ground", choices).required();
  }

  /** Refuses a contract that has no supply to stop. */
  static void requireSupplying(Dossier dossier) {
    Contract contract = dossier.running();
    if (dossier.today().isBefore(contract.start())) {
      throw Refusal.of(
          "契約 {0} の供給開始は {1} です",
          "Supply under {0} only starts on {1}", contract.id(), contract.start());
    }
    SuspensionTerms terms = dossier.terms().suspensions();
    if (terms.grounds().isEmpty()) {
      throw Refusal.under(
          terms.clause(), Text.of("供給停止の定めがありません", "there is no ground for stopping supply"));
    }
    Optional<Suspension> stopped = current(dossier);
    if (stopped.isPresent()) {
      throw Refusal.of(
          "契約 {0} は {1} から供給停止中です。先に suspension end で再開してください",
          "Supply under {0} has been stopped since {1}; resume it first with suspension end",
          contract.id(),
          stopped.get().event().first());
    }
  }
}
