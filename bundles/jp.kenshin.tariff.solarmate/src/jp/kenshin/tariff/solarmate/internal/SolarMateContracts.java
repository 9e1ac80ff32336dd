package jp.kenshin.tariff.solarmate.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The term, which follows the solar contract's (§7), transfer (§31) and the end (§32, §33). */
final class SolarMateContracts implements ContractTerms {
  static final Field SOLAR_UNTIL =
      Field.of("solar_until", "ソーラーメイト契約の満了日", "Last day of the solar contract", FieldType.DATE);
  static final Field SOLAR_ENDED =
      Field.of(
          "solar_ended",
          "ソーラーメイト契約の中途終了日",
          "Day on which the solar contract ended early",
          FieldType.DATE);
  static final Field GUARANTOR = Field.of("guarantor", "連帯保証人", "Guarantor", FieldType.TEXT);
  static final Field COMPENSATION =
      Field.of(
              "solar_compensation",
              "本補償金額",
              "The solar contract's compensation amount",
              FieldType.INTEGER)
          .between("0", "1000000000");

  private static final Notice NOT_TO_RENEW = Notice.months(1, "§7-3②");

  @Override
  public List<Field> particulars() {
    return List.of(SOLAR_UNTIL, SOLAR_ENDED, GUARANTOR, COMPENSATION);
  }

  @Override
  public List<Text> disclosures() {
    return List.of(
        Text.of(
            "解約はいつでもお申し出いただけます（§32）。契約の開始または増加から 1 年未満で解約または減少する場合は、その部分の料金の {0} を申し受けます（§35）。",
            "You may leave at any time (§32). Leaving or reducing within a year of the start or an increase adds {0} to that part's past charges (§35).",
            SolarMateSettlement.SURCHARGE));
  }

  @Override
  public Optional<Clause> sizing() {
    return Optional.of(Clause.of("§2(8)(9), §49"));
  }

  /** Unknown, and so empty, until the solar contract's own dates are recorded. */
  @Override
  public Optional<Term> term(Agreement agreement, LocalDate day) {
    Values particulars = agreement.particulars();
    return particulars
        .findDate(SOLAR_ENDED)
        .map(ended -> anniversaryAfter(agreement.start(), ended))
        .or(() -> particulars.findDate(SOLAR_UNTIL))
        .map(last -> Term.holding(day, new Days(agreement.start(), last), NOT_TO_RENEW));
  }

  @Override
  public Ruling succession(boolean hasConsent) {
    if (!hasConsent) {
      throw Refusal.under(
          Clause.of("§31"),
          Text.of(
              "契約上の地位の譲渡には当社の事前の書面による同意が必要です（agreed）",
              "a transfer needs the retailer's prior written consent (agreed)"));
    }
    return Ruling.NOTHING;
  }

  @Override
  public Ruling end(ContractHistory history, Ending ending) {
    if (ending.reason() == EndReason.RETAILER && !ending.isAgreed()) {
      throw Refusal.under(
          Clause.of("§33"),
          Text.of(
              "当社の都合では解除できません。更新しない（expiry）か、合意（agreed）を得てください",
              "the retailer needs a ground; do not renew (expiry), or get agreement (agreed)"));
    }
    return Ruling.NOTHING;
  }

  private static LocalDate anniversaryAfter(LocalDate start, LocalDate day) {
    return start.plusYears(Math.max(0, ChronoUnit.YEARS.between(start, day)) + 1);
  }
}
