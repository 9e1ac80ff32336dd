package jp.kenshin.office.settlement;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.AgreedUsage.Method;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.terms.Worked;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Fixes the usage of a period that a failed meter did not measure, and corrects its reading. */
public final class AgreeUsage extends Step {
  private static final Provision<AgreedUsage> RULE =
      new Provision<>(
          SettlementTerms::failedMeter,
          Text.of(
              "この約款には使用量の協定の定めがありません。正しい検針値を取り込んでください",
              "These terms provide for no agreed usage; import a corrected reading"));
  private static final Field FROM =
      Field.of("from", "期間の初日", "First day of the period", FieldType.DATE).required();
  private static final Field TO =
      Field.of("to", "期間の末日（検針値がない場合）", "Last day, if there is no reading", FieldType.DATE);

  public AgreeUsage() {
    super(
        Workflow.SETTLEMENT,
        "usage agree",
        Text.of("計量器の故障時の使用量を協定する", "Agree the usage of a failed meter"),
        "--from 2025-06-10 --method last-month",
        Trait.STANDS_ALONE);
  }

  @Override
  public List<Field> options() {
    return List.of(FROM, TO);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return UsageEstimate.fields(RULE.find(tariff).map(AgreedUsage::methods).orElse(List.of()));
  }

  @Override
  public void admit(Dossier dossier) {
    RULE.require(dossier);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Optional<Reading> known =
        dossier.readings().stream()
            .filter(reading -> reading.days().first().equals(given.date(FROM)))
            .findFirst();
    Reading reading = known.orElseGet(() -> blank(dossier, given));
    Days days = reading.days();
    requireSupplied(dossier, days);
    for (Taken earlier : dossier.standing(name())) {
      if (earlier.values().date(FROM).equals(days.first())) {
        throw Refusal.of(
            "{0} の使用量は手続 {1} で協定済みです。変えるには先に取り消してください",
            "The usage of {0} was agreed in step {1}; to change it, reverse that first",
            days,
            earlier.number());
      }
    }
    Method method = Coded.parse(Method.class, given.text(UsageEstimate.METHOD));
    Worked usage = new UsageEstimate(dossier, RULE.require(dossier), reading).by(method, given);
    Kwh kwh = Kwh.rounded(usage.value().decimal());
    MeterReading old = reading.figures();
    Reading agreed =
        reading.with(new MeterReading(kwh.decimal(), old.maxKw(), old.powerFactor(), old.extras()));
    known.ifPresentOrElse(was -> trail.correct(was, agreed), () -> trail.add(agreed));
    Outcome outcome =
        Outcome.of("{0} の使用量を {1} と協定しました（{2}）", "Agreed {1} for {0}, by {2}", days, kwh, method)
            .with(
                "kwh",
                Text.of("協定使用量（kWh）", "Agreed kWh"),
                Cell.number(kwh.value()),
                Text.join(" ", List.of(usage.working(), RULE.require(dossier).clause().label())));
    HalfHours measured = dossier.halfHours(days);
    if (measured.covers(days)) {
      trail.correct(
          days.first(), measured.copyOf(days), Profiles.scaled(measured.copyOf(days), kwh));
      outcome =
          outcome.warning(
              Text.of("30 分値は協定使用量に合わせて按分しました", "The half-hours were scaled to the agreed usage"));
    }
    return days.first().isBefore(dossier.billedUntil())
        ? outcome.warning(
            Text.of(
                "請求済みです。rebill {0} で訂正してください",
                "The period was billed; correct it with rebill {0}", reading.billMonth()))
        : outcome;
  }

  /** A supply point's other readings are those of earlier and later customers. */
  private static void requireSupplied(Dossier dossier, Days days) {
    if (days.last().isAfter(dossier.today())) {
      throw FROM.refuse(
          Text.of(
              "期間 {0} は終わっていません。終わってから協定してください",
              "the period {0} is not over; agree its usage afterwards", days));
    }
    if (days.each().stream().noneMatch(dossier.contract()::suppliesOn)) {
      throw FROM.refuse(
          Text.of("期間 {0} は契約期間の外です", "the period {0} has no day of the contract", days));
    }
  }

  private static Reading blank(Dossier dossier, Values given) {
    if (!given.has(TO)) {
      throw FROM.refuse(
          Text.of(
              "この日から始まる検針値はありません。検針値がない期間なら to も指定してください",
              "no reading begins on that day; for a period without one, give to as well"));
    }
    Days days = new Days(given.date(FROM), given.date(TO));
    for (Reading other : dossier.readings()) {
      if (other.days().overlaps(days)) {
        throw FROM.refuse(
            Text.of("検針値 {0} と重なります", "the days overlap the reading of {0}", other.days()));
      }
    }
    return new Reading(
        dossier.contract().supplyPoint(),
        days,
        YearMonth.from(days.closing()),
        false,
        MeterReading.BLANK,
        0);
  }
}
