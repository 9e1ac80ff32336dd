package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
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

  private static final Field NOTICED =
      Field.of("noticed", "通知日", "Notice given on", FieldType.DATE);

  public EndContract() {
    super(
        Workflow.CONTRACT,
        NAME,
        Text.of("契約を終了する", "End the contract"),
        "--on 2025-11-01 --reason move");
  }

  /** How the contract ends. An end day that came with an import counts as agreed. */
  public static Optional<Ending> recorded(Dossier dossier) {
    LocalDate end = dossier.contract().end();
    if (end == null) {
      return Optional.empty();
    }
    return Optional.of(
        notice(dossier)
            .map(taken -> ending(dossier, taken.values(), taken.values().date(NOTICED)))
            .orElse(new Ending(end, end, EndReason.CUSTOMER, true, Values.NONE)));
  }

  /** Checks an end against the terms, and sets the contract's end day. */
  public static Ending apply(Dossier dossier, Values given, Trail trail, List<Text> notes) {
    Contract contract = dossier.contract();
    boolean stands = given.date(DAY).equals(contract.end());
    // Giving the reason for an end that stands, or its costs, adds to what is known of it.
    Values values = stands ? known(dossier, given) : given;
    Ending ending = ending(dossier, values, noticed(dossier, values));
    LocalDate day = ending.day();
    if (day.isBefore(contract.start())) {
      throw DAY.refuse(
          Text.of(
              "終了日は供給開始日 {0} 以降にしてください",
              "the end day cannot be before the start, {0}", contract.start()));
    }
    if (ending.reason() == EndReason.EXPIRY) {
      requireExpiry(dossier, ending);
    }
    notes.addAll(dossier.terms().contracts().end(dossier.history(), ending).notes());
    if (!stands) {
      requireNotPast(dossier, ending, notes);
      trail.save(contract.endingOn(day));
    }
    trail.note(values);
    trail.note(NOTICED, ending.noticed());
    trail.note(REASON, ending.reason());
    return ending;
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
    Optional<Taken> earlier = notice(dossier);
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

  private static Values known(Dossier dossier, Values given) {
    Ending old = recorded(dossier).orElseThrow();
    Values values = old.given().with(REASON.name(), old.reason().code()).with(given);
    return old.isAgreed() ? values.with(StepFields.AGREED.name(), "yes") : values;
  }

  /** An end that stands, or is put off for the same reason, still rests on the first notice. */
  private static LocalDate noticed(Dossier dossier, Values given) {
    Ending wanted = ending(dossier, given, dossier.today());
    if (notice(dossier).isEmpty()) {
      boolean hasPassed =
          wanted.day().equals(dossier.contract().end()) && wanted.day().isBefore(dossier.today());
      return hasPassed ? wanted.day() : dossier.today();
    }
    Ending old = recorded(dossier).orElseThrow();
    boolean putOff = old.reason() == wanted.reason() && wanted.day().isAfter(old.day());
    return putOff || old.day().equals(wanted.day()) ? old.noticed() : dossier.today();
  }

  private static Optional<Taken> notice(Dossier dossier) {
    return dossier
        .last(NAME)
        .filter(taken -> taken.values().date(DAY).equals(dossier.contract().end()));
  }

  private static Ending ending(Dossier dossier, Values given, LocalDate noticed) {
    EndReason reason =
        Coded.parse(EndReason.class, given.textOr(REASON, EndReason.CUSTOMER.code()));
    return new Ending(
        noticed,
        given.date(DAY),
        reason,
        given.isYes(StepFields.AGREED),
        given.only(dossier.terms().settlement().closingFields()));
  }

  private static void requireExpiry(Dossier dossier, Ending ending) {
    Term term = Renew.term(dossier, ending.day().minusDays(1));
    Clause clause = term.notToRenew().clause();
    if (!term.days().closing().equals(ending.day())) {
      throw Refusal.under(
          clause,
          Text.of(
              "期間満了による終了日は {0} です",
              "a contract that is not renewed ends on {0}", term.days().closing()));
    }
    if (!ending.isAgreed() && ending.noticed().isAfter(term.noticeDeadline())) {
      throw Refusal.under(
          clause,
          Text.of(
              "更新しない旨の通知期限は {0} でした。合意（agreed）がなければ、次の満了による終了日は {1} です",
              "notice not to renew was due by {0}; without agreement (agreed), the next such end day is {1}",
              term.noticeDeadline(),
              Renew.term(dossier, ending.day()).days().closing()));
    }
  }

  private static void requireNotPast(Dossier dossier, Ending ending, List<Text> notes) {
    boolean mayBePast = ending.isAgreed() || ending.reason() == EndReason.VACATED;
    if (!mayBePast) {
      dossier.running();
    }
    if (!mayBePast && ending.day().isBefore(dossier.today())) {
      throw DAY.refuse(
          Text.of(
              "通知より前の日には終了できません。合意（agreed）がなければ最も早い日は {0} です",
              "a contract cannot end before its notice; without agreement (agreed) the earliest day is {0}",
              dossier.today()));
    }
    if (ending.day().isBefore(dossier.billedUntil())) {
      notes.add(
          Text.of(
              "終了日以降も請求済みです。rebill で訂正してください",
              "Days from the end day on were billed already; correct that with rebill"));
    }
  }
}
