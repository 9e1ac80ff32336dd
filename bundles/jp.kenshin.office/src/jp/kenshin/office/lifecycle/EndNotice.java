package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;

/** The notice that ends a contract: what is recorded of it, and what the terms ask of a new one. */
record EndNotice(Dossier dossier) {
  private static final Field NOTICED =
      Field.of("noticed", "通知日", "Notice given on", FieldType.DATE);

  Optional<Ending> recorded() {
    LocalDate end = dossier.contract().end();
    if (end == null) {
      return Optional.empty();
    }
    return Optional.of(
        notice()
            .map(taken -> ending(taken.values(), taken.values().date(NOTICED)))
            .orElse(new Ending(end, end, EndReason.CUSTOMER, true, Values.NONE)));
  }

  Ending give(Values given, Trail trail, List<Text> notes) {
    Contract contract = dossier.contract();
    boolean stands = given.date(EndContract.DAY).equals(contract.end());
    // Giving the reason for an end that stands, or its costs, adds to what is known of it.
    Values values = stands ? known(given) : given;
    Ending ending = ending(values, noticed(values));
    LocalDate day = ending.day();
    if (day.isBefore(contract.start())) {
      throw EndContract.DAY.refuse(
          Text.of(
              "終了日は供給開始日 {0} 以降にしてください",
              "the end day cannot be before the start, {0}", contract.start()));
    }
    if (ending.reason() == EndReason.EXPIRY) {
      requireExpiry(ending);
    }
    notes.addAll(dossier.terms().contracts().end(dossier.history(), ending).notes());
    if (!stands) {
      requireNotPast(ending, notes);
      trail.save(contract.endingOn(day));
    }
    trail.note(values);
    trail.note(NOTICED, ending.noticed());
    trail.note(EndContract.REASON, ending.reason());
    return ending;
  }

  private Values known(Values given) {
    Ending old = recorded().orElseThrow();
    Values values = old.given().with(EndContract.REASON.name(), old.reason().code()).with(given);
    return old.isAgreed() ? values.with(StepFields.AGREED.name(), "yes") : values;
  }

  /** An end that stands, or is put off for the same reason, still rests on the first notice. */
  private LocalDate noticed(Values given) {
    Ending wanted = ending(given, dossier.today());
    if (notice().isEmpty()) {
      boolean hasPassed =
          wanted.day().equals(dossier.contract().end()) && wanted.day().isBefore(dossier.today());
      return hasPassed ? wanted.day() : dossier.today();
    }
    Ending old = recorded().orElseThrow();
    boolean putOff = old.reason() == wanted.reason() && wanted.day().isAfter(old.day());
    return putOff || old.day().equals(wanted.day()) ? old.noticed() : dossier.today();
  }

  /** The step that set the end day which stands now. */
  Optional<Taken> notice() {
    return dossier
        .last(EndContract.NAME)
        .filter(taken -> taken.values().date(EndContract.DAY).equals(dossier.contract().end()));
  }

  private Ending ending(Values given, LocalDate noticed) {
    EndReason reason =
        Coded.parse(EndReason.class, given.textOr(EndContract.REASON, EndReason.CUSTOMER.code()));
    return new Ending(
        noticed,
        given.date(EndContract.DAY),
        reason,
        given.isYes(StepFields.AGREED),
        given.only(dossier.terms().settlement().closingFields()));
  }

  private void requireExpiry(Ending ending) {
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

  private void requireNotPast(Ending ending, List<Text> notes) {
    boolean mayBePast = ending.isAgreed() || ending.reason() == EndReason.VACATED;
    if (!mayBePast) {
      dossier.running();
    }
    if (!mayBePast && ending.day().isBefore(dossier.today())) {
      throw EndContract.DAY.refuse(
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
