package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.Change;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.terms.Paperwork;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The term (§8), a delayed start (§11), changes of power and the end (§36, §40) of a contract. */
final class FbitContracts implements ContractTerms {
  static final Notice TO_END = Notice.months(3, "§36(2)②");

  private static final Notice NOT_TO_RENEW = Notice.months(3, "§8(2)②");
  private static final Notice TO_CHANGE = Notice.months(2, "§36(1)②");
  private static final Field TERM_UNTIL =
      Field.of("term_until", "当初の契約期間の末日", "Last day of the first term", FieldType.DATE);
  private static final Field EXPECTED_KW =
      Field.of(
              "expected_kw",
              "想定契約電力（実量制）",
              "Expected contract power, where it is measured",
              FieldType.INTEGER)
          .between("1", "499");

  @Override
  public List<Field> particulars() {
    return List.of(TERM_UNTIL);
  }

  @Override
  public List<Paperwork> paperwork() {
    Text contract = Text.of("電気需給契約書", "the written supply contract");
    return Paperwork.statutoryAnd(new Paperwork("contract", contract, false, Clause.of("§13")));
  }

  @Override
  public List<Text> disclosures() {
    return List.of(
        Text.of(
            "解約には{0}が、契約電力の変更には{1}が必要です。供給開始または増加から 1 年間は、原則として解約も減少もできません（§36）。",
            "Leaving needs {0}, and a change of power {1}. As a rule you can neither leave nor reduce within a year of the start or an increase (§36).",
            TO_END,
            TO_CHANGE),
        Text.of(
            "解約の通知が遅れると、月額基本料金の半額の 3 倍の違約金がかかります（§30(4)）。",
            "Late notice costs three times half of the monthly basic charge (§30(4))."));
  }

  @Override
  public List<Field> delayFields() {
    return List.of(EXPECTED_KW);
  }

  /** Half the basic charge, by the days of each calendar month as in §18(3). */
  @Override
  public Ruling delayedStart(ContractHistory history, Days delay, Values given) {
    Values fields = history.on(delay.first()).fields();
    Kw power = Kw.rounded(DeclaredSize.of(fields).orElseGet(() -> given.decimal(EXPECTED_KW)));
    Formula months =
        delay.months().stream()
            .map(
                m ->
                    Formula.of(delay.intersect(Days.of(m)).orElseThrow().count())
                        .over(m.lengthOfMonth()))
            .reduce(Formula::plus)
            .orElseThrow();
    return Ruling.of(
        ChargeKind.OTHER,
        new WorkedCharge(
            Text.of("供給開始の延期に伴う基本料金", "Basic charge for a delayed start"),
            Formula.of(FbitSettlement.basicPrice(fields))
                .times(power)
                .times(Percent.of(50))
                .times(months),
            TaxTreatment.INCLUDED,
            Clause.of("§11(2)")));
  }

  @Override
  public Optional<Term> term(Agreement agreement, LocalDate day) {
    LocalDate last =
        agreement
            .particulars()
            .findDate(TERM_UNTIL)
            .orElse(agreement.firstAnniversary().minusDays(1));
    return Optional.of(Term.holding(day, new Days(agreement.start(), last), NOT_TO_RENEW));
  }

  @Override
  public LocalDate changeDay(ContractHistory history, LocalDate requested, Values wanted) {
    boolean ofPower = DeclaredSize.direction(history.on(requested).fields(), wanted) != 0;
    return history
        .agreement()
        .readingDateOnOrAfter(ofPower ? TO_CHANGE.earliestAfter(requested) : requested);
  }

  @Override
  public Ruling change(ContractHistory history, Change change) {
    LocalDate day = change.next().from();
    int direction = DeclaredSize.direction(history.before(day).fields(), change.next().fields());
    if (direction == 0 || change.isAgreed()) {
      return Ruling.NOTHING;
    }
    if (direction < 0) {
      requireYear(history, day, "§36(1)①");
    }
    TO_CHANGE.requireUnlessAgreed(change.requested(), day, false);
    LocalDate reading = history.agreement().readingDateOnOrAfter(day);
    if (!reading.equals(day)) {
      throw Refusal.under(
          Clause.of("§36(1)③"),
          Text.of(
              "契約電力の変更は月単位です。合意（agreed）がなければ {0} からです",
              "power changes by whole months; without agreement (agreed) the day is {0}", reading));
    }
    return Ruling.NOTHING;
  }

  @Override
  public LocalDate earliestEnd(ContractHistory history, LocalDate noticed) {
    LocalDate regular = regularEnd(history.agreement(), noticed);
    LocalDate year =
        history.agreement().readingDateOnOrAfter(yearAfterLastIncrease(history, regular));
    return year.isAfter(regular) ? year : regular;
  }

  @Override
  public Ruling end(ContractHistory history, Ending ending) {
    boolean byNotice = ending.reason().isCustomersChoice() || ending.reason() == EndReason.RETAILER;
    if (!byNotice || ending.isAgreed()) {
      return Ruling.NOTHING;
    }
    requireYear(history, ending.day(), "§36(2)①");
    if (isLate(history.agreement(), ending)) {
      // A customer may leave late, at the price of §30(4); the retailer may not.
      if (ending.reason() == EndReason.RETAILER) {
        TO_END.requireUnlessAgreed(ending.noticed(), ending.day(), false);
      }
      return Ruling.note(
          TO_END.clause(),
          Text.of(
              "通知が遅いため §30(4) の違約金がかかります。{0} 以降の解約ならかかりません",
              "the notice is late and costs the penalty of §30(4); an end on {0} would not",
              regularEnd(history.agreement(), ending.noticed())));
    }
    LocalDate reading = history.agreement().readingDateOnOrAfter(ending.day());
    return reading.equals(ending.day())
        ? Ruling.NOTHING
        : Ruling.note(
            TO_END.clause(),
            Text.of(
                "計量日（{0}）以外の解約日には双方の合意が必要です",
                "an end day other than the reading date ({0}) needs both sides' consent", reading));
  }

  /**
   * Notice is in time for the reading date of the third month, and for any day three months off.
   */
  static boolean isLate(Agreement agreement, Ending ending) {
    return ending.day().isBefore(regularEnd(agreement, ending.noticed()))
        && !TO_END.isMet(ending.noticed(), ending.day());
  }

  private static LocalDate regularEnd(Agreement agreement, LocalDate noticed) {
    return agreement.readingDate(YearMonth.from(TO_END.earliestAfter(noticed)));
  }

  private static void requireYear(ContractHistory history, LocalDate day, String clause) {
    LocalDate earliest = yearAfterLastIncrease(history, day);
    if (day.isBefore(earliest)) {
      throw Refusal.under(
          Clause.of(clause),
          Text.of(
              "供給開始または契約電力の増加から 1 年未満です。合意（agreed）がなければ最も早い日は {0} です",
              "not within a year of the start or an increase; the earliest day is {0}, unless both"
                  + " sides agree (agreed)",
              earliest));
    }
  }

  private static LocalDate yearAfterLastIncrease(ContractHistory history, LocalDate day) {
    Stream<LocalDate> agreed =
        history.stretches().stream()
            .filter(s -> DeclaredSize.direction(history.before(s.from()).fields(), s.fields()) > 0)
            .map(Stretch::from);
    Stream<LocalDate> equipment =
        history.events().stream()
            .filter(e -> e.type().equals(ContractPower.EQUIPMENT_INCREASE))
            .map(SupplyEvent::first);
    return Stream.concat(agreed, equipment)
        .filter(day::isAfter)
        .max(Comparator.naturalOrder())
        .filter(history.start()::isBefore)
        .orElse(history.start())
        .plusYears(1);
  }
}
