package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Histories;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Records notice, given on the business date, that a contract ends. */
public final class EndContract extends Step {
  public static final String NAME = "contract end";
  public static final Field DAY = StepFields.on("終了日（この日は請求しません）", "End day, which is not billed");
  public static final Field REASON =
      StepFields.choice("reason", "終了の理由", "Reason", Stream.of(EndReason.values()));

  public EndContract() {
    super(
        Workflow.CONTRACT,
        NAME,
        Text.of("契約を終了する", "End the contract"),
        "--on 2025-11-01 --reason move");
  }

  /** How the contract ends. An end day that came with an import counts as agreed. */
  public static Optional<Ending> recorded(Dossier dossier) {
    return new EndNotice(dossier).recorded();
  }

  /** Checks an end against the terms, and sets the contract's end day. */
  public static Ending apply(Dossier dossier, Values given, Trail trail, List<Text> notes) {
    return new EndNotice(dossier).give(given, trail, notes);
  }

  @Override
  public List<Field> options() {
    return List.of(DAY.required(), REASON, StepFields.AGREED);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.workflows().settlement().closingFields();
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.contract();
    dossier.requireUnsettled();
    ContractState.require(
        dossier,
        ContractState.ACCEPTED,
        ContractState.SUPPLYING,
        ContractState.ENDING,
        ContractState.ENDED);
  }

  @Override
  public Values suggest(Dossier dossier) {
    LocalDate day =
        recorded(dossier)
            .map(Ending::day)
            .orElseGet(
                () -> dossier.terms().contracts().earliestEnd(dossier.history(), dossier.today()));
    return Values.of(
        DAY.name(),
        day.toString(),
        REASON.name(),
        recorded(dossier).map(Ending::reason).orElse(EndReason.CUSTOMER).code());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Optional<Taken> earlier = new EndNotice(dossier).notice();
    if (earlier.isPresent() && earlier.get().values().with(given).equals(earlier.get().values())) {
      return trail.nothing(earlier.get().repeated());
    }
    List<Text> notes = new ArrayList<>();
    Ending ending = apply(dossier, given, trail, notes);
    Outcome outcome =
        new Outcome(
                Text.of(
                    "契約は {0} に終了します（{1}）",
                    "The contract ends on {0} ({1})", ending.day(), ending.reason()),
                List.of(),
                notes)
            .with("end", Text.of("終了日", "End day"), Cell.date(ending.day()))
            .with(
                "last_billed",
                Text.of("最終使用日", "Last billed day"),
                Cell.date(ending.day().minusDays(1)));
    Ruling expected =
        dossier
            .terms()
            .settlement()
            .closing(Histories.projected(dossier.history(), ending.day()), ending);
    for (Ruling.Item item : expected.items()) {
      WorkedCharge charge = item.charge();
      outcome =
          outcome.with(
              "expected",
              Text.of("{0}（精算時の見込み）", "{0} (expected at settlement)", charge),
              Cell.yen(charge.amount()),
              Text.join(" ", List.of(charge.working(), charge.clause().label())));
    }
    dossier
        .terms()
        .settlement()
        .debtsFallDue(ending.reason())
        .ifPresent(clause -> fallDue(dossier, trail, clause, ending.day()));
    return trail.withMoney(outcome);
  }

  /** Makes every open debt due on a day, unless it is due sooner. */
  public static void fallDue(Dossier dossier, Trail trail, Clause clause, LocalDate day) {
    LocalDate due = day.isBefore(dossier.today()) ? dossier.today() : day;
    Memo why =
        Memo.of(Text.of("期限の利益の喪失", "Debt brought forward"), Text.plain(due.toString()), clause);
    for (Debt debt : dossier.account().debts()) {
      if (!debt.isOverdueOn(due.plusDays(1))) {
        trail.track(dossier.accounts().bringForward(debt, due, why));
      }
    }
  }
}
