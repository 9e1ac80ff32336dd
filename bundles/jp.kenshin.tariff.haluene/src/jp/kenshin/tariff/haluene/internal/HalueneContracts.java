package jp.kenshin.tariff.haluene.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.Change;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.terms.Paperwork;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The term and its renewal months (§9, §11), changes of power (§18-4) and notice to end. */
final class HalueneContracts implements ContractTerms {
  private static final Notice NOT_TO_RENEW = Notice.months(3, "§9-1");
  private static final Notice TO_END = Notice.months(3, "§9-2");

  @Override
  public List<Paperwork> paperwork() {
    Text form = Text.of("電力需給契約申込書", "the application form");
    return Paperwork.statutoryAnd(new Paperwork("application", form, true, Clause.of("§7-1")));
  }

  @Override
  public List<Text> disclosures() {
    return List.of(
        Text.of(
            "解約には{0}が必要です。更新月（12・13 か月目）以外の解約には、直近 3 か月分の基本料金の違約金がかかります（§9）。",
            "Leaving needs {0}. Outside the renewal months, the 12th and 13th, it costs the last three basic charges (§9).",
            TO_END),
        Text.of(
            "契約電力の設定または増加から 1 年未満で解約または減少する場合は、その部分の料金の {0} を申し受けます（§23）。",
            "Leaving or reducing within a year of the start or an increase adds {0} to that part's past charges (§23).",
            HalueneSettlement.SURCHARGE));
  }

  @Override
  public Optional<Term> term(Agreement agreement, LocalDate day) {
    return Optional.of(termHolding(agreement, day));
  }

  @Override
  public Ruling change(ContractHistory history, Change change) {
    Stretch next = change.next();
    return DeclaredSize.direction(history.before(next.from()).fields(), next.fields()) == 0
        ? Ruling.NOTHING
        : Ruling.note(
            Clause.of("§18-4"),
            Text.of(
                "契約電力の設定根拠の提出を受けてください", "the customer must submit the basis for the new power"));
  }

  @Override
  public LocalDate earliestEnd(ContractHistory history, LocalDate noticed) {
    return TO_END.earliestAfter(noticed);
  }

  @Override
  public Ruling end(ContractHistory history, Ending ending) {
    switch (ending.reason()) {
      case CUSTOMER, MOVE, RETAILER, RETAILER_BREACH, DISASTER ->
          TO_END.requireUnlessAgreed(ending.noticed(), ending.day(), ending.isAgreed());
      case EXPIRY, BREACH, VACATED, ANTISOCIAL -> {
        // §36-1 and §43-4 need no notice.
      }
    }
    return Ruling.NOTHING;
  }

  /** The first term ends with the month that holds the last day of the first year. */
  static Term termHolding(Agreement agreement, LocalDate day) {
    LocalDate last = YearMonth.from(agreement.firstAnniversary().minusDays(1)).atEndOfMonth();
    return Term.holding(day, new Days(agreement.start(), last), NOT_TO_RENEW);
  }

  /** The second of a term's two renewal months: the 13th, counted from the month it began in. */
  static YearMonth lastRenewalMonth(Days term) {
    return YearMonth.from(term.first()).plusMonths(12);
  }

  /** Whether an end on this day is in a renewal month, or simply the end of a term. */
  static boolean isFreeToLeave(Agreement agreement, LocalDate end) {
    YearMonth month = YearMonth.from(end);
    return Stream.of(end.minusDays(1), end.minusMonths(1))
        .map(day -> termHolding(agreement, day).days())
        .anyMatch(
            term ->
                end.equals(term.closing())
                    || month.equals(lastRenewalMonth(term))
                    || month.equals(lastRenewalMonth(term).minusMonths(1)));
  }
}
