package jp.kenshin.office.deposits;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;

/** A contract's deposit, as its ledger has it. The oldest part is always released first. */
public final class Deposit {
  /** The announced day on which the customer failed to take the deposit back; interest stops. */
  public static final Field DELAYED_SINCE =
      Field.of(
          "delayed_since",
          "お客さま都合で返還できなかった予定日",
          "Announced day on which the customer put off the return",
          FieldType.DATE);

  static final Field EXPECTED_MONTHLY =
      StepFields.yen("expected_monthly", "予想月額料金（円）", "Expected monthly bill in yen").required();

  private record Part(Yen amount, LocalDate taken) {}

  private final Dossier dossier;
  private final Trail trail;

  public Deposit(Dossier dossier, Trail trail) {
    this.dossier = dossier;
    this.trail = trail;
  }

  /** The set's rules, or a refusal if it takes no deposits. */
  static DepositTerms terms(Dossier dossier) {
    return dossier
        .terms()
        .deposits()
        .orElseThrow(() -> Refusal.of("この約款には保証金の定めがありません", "These terms provide for no deposit"));
  }

  /** What is held, or a refusal if that is nothing. */
  static Yen requireHeld(Dossier dossier) {
    dossier.contract();
    Yen held = dossier.account().deposit();
    if (!held.isPositive()) {
      throw Refusal.of("契約 {0} に預り保証金はありません", "No deposit is held for {0}", dossier.id());
    }
    return held;
  }

  /** Refuses more than the cap leaves room for, and says what the cap is. */
  static Outcome withinCap(Dossier dossier, Values given, Text summary) {
    DepositTerms terms = terms(dossier);
    Yen monthly = StepFields.yen(given, EXPECTED_MONTHLY);
    Yen held = dossier.account().deposit();
    Yen room = terms.cap(monthly).minus(held).max(Yen.ZERO);
    if (StepFields.yen(given, StepFields.YEN).compareTo(room) > 0) {
      throw Refusal.under(
          terms.capClause(),
          Text.of(
              "保証金は予想月額料金の {0} か月分（{1} 円）までです。預り済みが {2} 円のため、あと {3} 円までです",
              "a deposit is at most {0} expected monthly bills, {1} yen; with {2} yen held, the most is {3} yen",
              terms.capMonths(),
              terms.cap(monthly),
              held,
              room));
    }
    Text basis =
        Text.of("{0} × {1} {2}", "{0} × {1} {2}", monthly, terms.capMonths(), terms.capClause());
    return Outcome.of(summary)
        .with("cap", Text.of("上限", "Cap"), Cell.yen(terms.cap(monthly)), basis);
  }

  /** Refuses a sum that the same step has moved today, unless another reason tells them apart. */
  static void refuseRepeat(Dossier dossier, String step, Values given) {
    List<Field> identity = List.of(StepFields.YEN, StepFields.WHY);
    Optional<Taken> earlier =
        dossier.find(
            step,
            taken ->
                taken.day().equals(dossier.today())
                    && taken.values().only(identity).equals(given.only(identity)));
    if (given.has(StepFields.YEN) && earlier.isPresent()) {
      throw Refusal.of(
          "本日、同じ額を手続 {0} で記帳しています。別のものであれば、その理由を why に書いてください",
          "The same sum was booked today, as step {0}; if this is another, say so with why",
          earlier.get().number());
    }
  }

  /** The mean of the last year's bills, as a proposal for the expected monthly bill. */
  static Values suggestMonthly(Dossier dossier) {
    List<Invoice> invoices = dossier.invoices();
    List<Invoice> year = invoices.subList(Math.max(0, invoices.size() - 12), invoices.size());
    long sum = year.stream().mapToLong(invoice -> invoice.total().value()).sum();
    return sum <= 0
        ? Values.NONE
        : Values.of(EXPECTED_MONTHLY.name(), Long.toString(sum / year.size()));
  }

  /**
   * Adds to the deposit the interest on a part that is about to leave it.
   *
   * @param until the first day that bears no interest
   * @return the part with its interest
   */
  public Yen release(Yen principal, LocalDate until) {
    List<DepositTerms.Lot> lots = new ArrayList<>();
    for (Part part : take(parts(), principal)) {
      if (part.taken().isAfter(dossier.today())) {
        throw Refusal.of(
            "保証金を預かったのは業務日付より後の {0} です",
            "The deposit was taken on {0}, after the business date", part.taken());
      }
      lots.add(
          new DepositTerms.Lot(
              part.amount(), Math.max(0, ChronoUnit.DAYS.between(part.taken(), until))));
    }
    Optional<WorkedCharge> interest =
        dossier
            .terms()
            .deposits()
            .flatMap(terms -> terms.interestOn(lots))
            .filter(charge -> charge.amount().isPositive());
    interest.ifPresent(
        charge ->
            trail.charge(EntryKind.DEPOSIT_INTEREST, charge, null, charge.clause().toString()));
    return principal.plus(interest.map(WorkedCharge::amount).orElse(Yen.ZERO));
  }

  /** The day on which interest stops: that of the return, unless the customer put it off. */
  public static LocalDate interestUntil(Values given, LocalDate returned) {
    return given.findDate(DELAYED_SINCE).filter(returned::isAfter).orElse(returned);
  }

  /** Uses released money as a payment. */
  public void setOff(Yen amount) {
    Text clause = clause(DepositTerms::offsetClause);
    trail.post(
        Posting.of(
            EntryKind.DEPOSIT_OFFSET,
            amount,
            new Memo(Text.of("保証金の取崩し", "Taken from the deposit"), Text.EMPTY, clause)));
    trail.post(
        Posting.of(
            EntryKind.DEPOSIT_APPLIED,
            amount,
            new Memo(Text.of("保証金の充当", "Deposit set against debt"), Text.EMPTY, clause)));
  }

  /** Pays released money back. */
  public void giveBack(Yen amount) {
    Memo why =
        new Memo(
            Text.of("保証金の返還", "Deposit returned"), Text.EMPTY, clause(DepositTerms::returnClause));
    trail.post(Posting.of(EntryKind.DEPOSIT_RETURN, amount, why));
  }

  private Text clause(Function<DepositTerms, Clause> which) {
    return dossier.terms().deposits().map(which).map(Clause::label).orElse(Text.EMPTY);
  }

  /** What is left of each sum that was taken. Interest leaves first, and bears none itself. */
  private Deque<Part> parts() {
    Deque<Part> parts = new ArrayDeque<>();
    Yen interest = Yen.ZERO;
    for (Entry entry : dossier.account().standing()) {
      if (entry.kind().equals(EntryKind.DEPOSIT_INTEREST)) {
        interest = interest.minus(entry.amount());
      } else if (entry.effect() == Effect.DEPOSIT_IN) {
        parts.add(new Part(entry.amount().negate(), entry.valueDate()));
      } else if (entry.effect() == Effect.DEPOSIT_OUT) {
        Yen ofInterest = interest.min(entry.amount());
        interest = interest.minus(ofInterest);
        take(parts, entry.amount().minus(ofInterest));
      }
    }
    return parts;
  }

  private static List<Part> take(Deque<Part> parts, Yen amount) {
    List<Part> taken = new ArrayList<>();
    for (Yen left = amount; left.isPositive() && !parts.isEmpty(); ) {
      Part oldest = parts.removeFirst();
      Yen used = oldest.amount().min(left);
      taken.add(new Part(used, oldest.taken()));
      left = left.minus(used);
      if (!used.equals(oldest.amount())) {
        parts.addFirst(new Part(oldest.amount().minus(used), oldest.taken()));
      }
    }
    return taken;
  }
}
