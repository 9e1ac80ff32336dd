package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.DueDates;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.terms.Acceleration;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.reference.References;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Brings debts forward when a customer becomes insolvent, and stops doing so when that is over. */
public final class Insolvency extends Step {
  private static final Provision<Acceleration> RULE =
      new Provision<>(
          SettlementTerms::insolvency,
          Text.of(
              "この約款では倒産等で支払期限は繰り上がりません。解除は contract end --reason breach です",
              "These terms bring no debt forward for insolvency; to terminate, use contract end --reason breach"));
  private static final String BEGIN = "insolvency start";
  private static final Field DAY = StepFields.on("事由が発生または解消した日", "Day on which it happened");

  private Insolvency(String name, Text label) {
    super(Workflow.SETTLEMENT, name, label, "");
  }

  public static Insolvency start() {
    return new Insolvency(BEGIN, Text.of("倒産等により支払期限を繰り上げる", "Bring debts forward for insolvency"));
  }

  public static Insolvency end() {
    return new Insolvency(
        "insolvency end", Text.of("倒産等の事由の解消を記録する", "Record the end of an insolvency"));
  }

  @Override
  public List<Field> options() {
    return List.of(DAY);
  }

  @Override
  public void admit(Dossier dossier) {
    RULE.require(dossier);
    Optional<SupplyEvent> lasting = lasting(dossier);
    if (name().equals(BEGIN) && lasting.isPresent()) {
      throw Refusal.of(
          "{0} からの事由が記録済みです", "An insolvency since {0} is recorded already", lasting.get().first());
    }
    if (!name().equals(BEGIN) && lasting.isEmpty()) {
      throw Refusal.of(
          "契約 {0} に倒産等の事由は記録されていません", "No insolvency is recorded for {0}", dossier.id());
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    LocalDate day = StepFields.pastDay(given, dossier.today());
    trail.note(DAY, day);
    if (name().equals(BEGIN)) {
      return begin(dossier, day, trail);
    }
    SupplyEvent event = lasting(dossier).orElseThrow();
    if (day.isBefore(event.first())) {
      throw DAY.refuse(
          Text.of("発生日 {0} 以降にしてください", "it cannot end before it began, on {0}", event.first()));
    }
    trail.close(event, day.minusDays(1));
    return Outcome.of(
        "{0} 以降の料金は通常の支払期日に戻ります", "Charges from {0} on have their usual due dates", day);
  }

  private static Outcome begin(Dossier dossier, LocalDate day, Trail trail) {
    Acceleration rule = RULE.require(dossier);
    JapanCalendar calendar = References.calendar(dossier.tx());
    Map<String, LocalDate> closings = new HashMap<>();
    dossier
        .invoices()
        .forEach(invoice -> closings.put(invoice.number().toString(), invoice.days().closing()));
    trail.add(new SupplyEvent(DueDates.INSOLVENCY, day, null, Values.NONE));
    Outcome outcome =
        Outcome.of(
            "{0} の事由により支払期限を繰り上げました", "Brought debts forward for the insolvency of {0}", day);
    for (Debt debt : dossier.account().debts()) {
      LocalDate due = debt.due();
      if (due != null && debt.entry().effect().isBilling()) {
        LocalDate arose = closings.getOrDefault(debt.entry().reference(), debt.entry().valueDate());
        LocalDate issued = debt.entry().valueDate();
        LocalDate forward = rule.due(arose, due, day.isBefore(issued) ? issued : day, calendar);
        if (forward.isBefore(due)) {
          Text was = Text.plain(due + " → " + forward);
          trail.track(
              dossier
                  .accounts()
                  .bringForward(
                      debt,
                      forward,
                      Memo.of(Text.of("支払期限の繰上げ", "Debt brought forward"), was, rule.clause())));
          outcome =
              outcome.with(
                  "due",
                  Text.plain(debt.entry().reference()),
                  Cell.date(forward),
                  Text.join(" ", List.of(was, rule.clause().label())));
        }
      }
    }
    return outcome;
  }

  private static Optional<SupplyEvent> lasting(Dossier dossier) {
    return dossier.events().stream()
        .filter(event -> event.type().equals(DueDates.INSOLVENCY) && event.last() == null)
        .findFirst();
  }
}
