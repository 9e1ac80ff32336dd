package jp.kenshin.office.settlement;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.lifecycle.Renew;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Decides a term's refund guarantee. A billing run does this by itself whenever it can. */
public final class SettleGuarantee extends Step {
  public static final String NAME = "guarantee settle";

  /** The history's remark that a billing run could not decide a term, and why. */
  public static final String WAITING = "guarantee wait";

  private static final String KIND = "refund-guarantee";
  private static final EntryKind REFUND = EntryKind.credit(KIND);
  private static final EntryKind TAKEN_BACK =
      new EntryKind(KIND, Effect.PLAIN_DEBT, LedgerAccount.ALLOWANCES);
  private static final Field FIGURE =
      Field.of("yen", "返金額（別途算定した場合）", "The refund, if worked out elsewhere", FieldType.INTEGER)
          .between("0", "100000000000");
  private static final Field LAPSED = Field.of("lapsed", "失効", "Lapsed", FieldType.YES_NO);

  public SettleGuarantee() {
    super(
        Workflow.SETTLEMENT,
        NAME,
        Text.of("返金特約の返金を確定する", "Decide the refund guarantee"),
        "",
        Trait.STANDS_ALONE);
  }

  static Outcome decide(GuaranteedTerm term, Values given, Trail trail) {
    Optional<Text> lapse = term.lapse();
    trail.note(Renew.TERM_END, term.days().last());
    if (lapse.isPresent()) {
      trail.note(LAPSED, "yes");
      return Outcome.of(
          "{0} の返金は失効しました: {1}（{2}）",
          "The refund for {0} has lapsed: {1} ({2})",
          term.days(),
          lapse.get(),
          term.rule().clause());
    }
    Formula excess = given.has(FIGURE) ? Formula.of(StepFields.yen(given, FIGURE)) : term.excess();
    if (!excess.cutToYen().isPositive()) {
      return Outcome.of(
          "{0} の返金はありません（{1}）",
          "No refund is due for {0} ({1})", term.days(), excess.explain(Rounding.CUT_TO_YEN));
    }
    term.requireDecidable();
    post(term, REFUND, excess, trail);
    return trail.withMoney(
        Outcome.of(
            "{0} について {1} 円を返金します",
            "Credited a refund of {1} yen for {0}", term.days(), excess.cutToYen()));
  }

  /**
   * After a term's invoices were corrected, posts the difference in a refund that was worked out.
   */
  static Optional<Outcome> trueUp(GuaranteedTerm term, Trail trail) {
    List<Taken> decisions = term.decisions();
    if (decisions.isEmpty()
        || decisions.stream()
            .anyMatch(taken -> taken.values().has(FIGURE) || taken.values().has(LAPSED))) {
      return Optional.empty();
    }
    List<Entry> entries =
        decisions.stream().flatMap(taken -> term.dossier().posted(taken).stream()).toList();
    Yen given = entries.stream().map(Entry::amount).reduce(Yen.ZERO, Yen::minus);
    Formula excess = term.excess();
    Yen due = excess.cutToYen().max(Yen.ZERO);
    if (due.equals(given)) {
      return Optional.empty();
    }
    if (entries.isEmpty()) {
      return Optional.of(decide(term, Values.NONE, trail));
    }
    Formula now = due.isZero() ? Formula.of(due) : excess;
    boolean more = due.compareTo(given) > 0;
    trail.note(Renew.TERM_END, term.days().last());
    post(
        term,
        more ? REFUND : TAKEN_BACK,
        more ? now.minus(given) : Formula.of(given).minus(now),
        trail);
    return Optional.of(
        Outcome.of(
            "請求の訂正により、{0} の返金額を {1} 円に改めました",
            "After a corrected bill, the refund for {0} is {1} yen", term.days(), due));
  }

  @Override
  public List<Field> options() {
    return List.of(FIGURE);
  }

  /** A figure of the clerk's own is a credit like any other. */
  @Override
  public boolean needsApproval(Values given) {
    return given.has(FIGURE);
  }

  @Override
  public void admit(Dossier dossier) {
    next(dossier);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    return decide(next(dossier), given, trail);
  }

  private static void post(GuaranteedTerm term, EntryKind kind, Formula amount, Trail trail) {
    Dossier dossier = term.dossier();
    Text label = Text.of("電気料金返金特約（{0}）", "Refund guarantee ({0})", term.days());
    WorkedCharge refund =
        new WorkedCharge(label, amount, TaxTreatment.INCLUDED, term.rule().clause());
    String number = term.credited().number().toString();
    trail.post(
        dossier
            .accounts()
            .posting(dossier.id(), kind, refund)
            .reference(number)
            .concerning(dossier.account().requireInvoice(number).seq()));
  }

  private static GuaranteedTerm next(Dossier dossier) {
    return GuaranteedTerm.of(dossier).stream()
        .filter(term -> term.decisions().isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} に確定すべき返金はありません。返金は、更新月の後の請求書を発行するときに算定します",
                    "The contract {0} has no refund to decide; one is worked out with the bill that follows the renewal months",
                    dossier.id()));
  }
}
