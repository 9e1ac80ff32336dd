package jp.kenshin.office.settlement;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Books a guarantor's payment, keeping all of them within the guarantor's limit (極度額). */
public final class GuarantorPays extends Step {
  private static final Field ELSEWHERE =
      StepFields.yen(
          "elsewhere",
          "保証人がほかの債務で負担済みの額",
          "What the guarantor has paid on debts that are not kept here");

  public GuarantorPays() {
    super(
        Workflow.SETTLEMENT,
        "guarantor pay",
        Text.of("連帯保証人の支払いを記帳する", "Book a guarantor's payment"),
        "30000",
        Trait.STANDS_ALONE);
  }

  @Override
  public List<Field> arguments() {
    return List.of(StepFields.YEN.required());
  }

  @Override
  public List<Field> options() {
    return List.of(ELSEWHERE);
  }

  @Override
  public void admit(Dossier dossier) {
    WorkedCharge cap = cap(dossier);
    if (!dossier.account().overdueTotal(dossier.today().plusDays(1)).isPositive()) {
      throw Refusal.under(cap.clause(), Text.of("支払期日が到来した債務がありません", "no debt has fallen due"));
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    Values elsewhere = elsewhere(dossier);
    return elsewhere.with(
        StepFields.YEN.name(),
        Long.toString(room(dossier, elsewhere).min(Statement.owedWithInterest(dossier)).value()));
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    WorkedCharge cap = cap(dossier);
    Yen amount = StepFields.yen(given, StepFields.YEN);
    Optional<Taken> last = dossier.last(name());
    Values values = elsewhere(dossier).with(given);
    if (last.filter(taken -> taken.day().equals(dossier.today()) && taken.values().equals(values))
        .isPresent()) {
      return trail.nothing(last.get().repeated());
    }
    Yen room = room(dossier, values);
    Yen most = room.min(Statement.owedWithInterest(dossier));
    if (amount.compareTo(most) > 0) {
      throw Refusal.under(
          cap.clause(),
          Text.of(
              "保証人に求められるのは {0} 円までです（極度額 {1} 円のうち残り {2} 円）",
              "the guarantor answers for at most {0} yen; {2} are left of the limit of {1}",
              most,
              cap.amount(),
              room));
    }
    trail.note(values);
    trail.post(
        Posting.of(
            EntryKind.PAYMENT,
            amount,
            Memo.of(Text.of("連帯保証人からの入金", "Payment by the guarantor"), Text.EMPTY, cap.clause())));
    return trail.withMoney(
        Outcome.of("連帯保証人から {0} 円の入金を記帳しました", "Booked {0} yen from the guarantor", amount)
            .with(
                "cap",
                cap.label(),
                Cell.yen(cap.amount()),
                Text.join(" ", List.of(cap.working(), cap.clause().label())))
            .with("left", Text.of("極度額の残り", "Left of the limit"), Cell.yen(room.minus(amount))));
  }

  /** The figure for other debts holds until a later payment gives another. */
  private Values elsewhere(Dossier dossier) {
    return dossier.last(name()).map(taken -> taken.values().only(options())).orElse(Values.NONE);
  }

  private Yen room(Dossier dossier, Values given) {
    Account account = dossier.account();
    return dossier.standing(name()).stream()
        .flatMap(taken -> dossier.posted(taken).stream())
        .filter(account::stands)
        .map(Entry::amount)
        .reduce(cap(dossier).amount(), Yen::plus)
        .minus(StepFields.findYen(given, ELSEWHERE).orElse(Yen.ZERO))
        .max(Yen.ZERO);
  }

  private static WorkedCharge cap(Dossier dossier) {
    return dossier
        .terms()
        .settlement()
        .guarantorCap(dossier.agreement())
        .orElseThrow(
            () -> Refusal.of("この約款には連帯保証人の定めがありません", "These terms provide for no guarantor"));
  }
}
