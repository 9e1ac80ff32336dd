package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Records that a contract goes on for another term. It would do so unasked as well. */
public final class Renew extends Step {
  public static final String NAME = "contract renew";

  /** The last day of the term that was renewed. */
  public static final Field TERM_END =
      Field.of("term_end", "契約期間の末日", "Last day of the term", FieldType.DATE);

  public Renew() {
    super(
        Workflow.CONTRACT, NAME, Text.of("契約を更新する", "Renew the contract"), "", Trait.STANDS_ALONE);
  }

  /** An outcome with the term that holds a day, if the contract has one. */
  static Outcome withTerm(Outcome outcome, Dossier dossier, LocalDate day) {
    return dossier
        .terms()
        .contracts()
        .term(dossier.agreement(), day)
        .map(term -> with(outcome, term))
        .orElse(outcome);
  }

  static Outcome with(Outcome outcome, Term term) {
    Notice notice = term.notToRenew();
    return outcome
        .with(TERM_END.name(), TERM_END.label(), Cell.date(term.days().last()))
        .with(
            "notice_by",
            Text.of("更新しない場合の通知期限", "Notice not to renew by"),
            Cell.date(term.noticeDeadline()),
            Text.join(" ", List.of(notice.label(), notice.clause().label())));
  }

  /** The term that holds a day, or a refusal. */
  static Term term(Dossier dossier, LocalDate day) {
    return dossier
        .terms()
        .contracts()
        .term(dossier.agreement(), day)
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} には契約期間がないか、未登録です（contract particulars）",
                    "The contract {0} has no term, or none is recorded (contract particulars)",
                    dossier.id()));
  }

  @Override
  public void admit(Dossier dossier) {
    ContractState.require(dossier, ContractState.SUPPLYING);
    term(dossier, dossier.today());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Days now = term(dossier, dossier.today()).days();
    Optional<Taken> earlier =
        dossier.last(NAME).filter(taken -> taken.values().date(TERM_END).equals(now.last()));
    if (earlier.isPresent()) {
      return trail.nothing(earlier.get().repeated());
    }
    trail.note(TERM_END, now.last());
    Term next = term(dossier, now.closing());
    return with(Outcome.of("契約を更新しました: {0}", "Renewed the contract for {0}", next.days()), next);
  }
}
