package jp.kenshin.office.settlement;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Shares;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.contracts.ContractRules;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.steps.Dossier;

/**
 * What fraud evaded over some days: the proper bills, less those that were issued.
 *
 * @param given what should have been billed: more kWh, another plan or another size
 */
record Evasion(Dossier dossier, Days days, Values given) {
  static final Field TO =
      Field.of("to", "不正使用の末日", "Last day of the fraud", FieldType.DATE).required();
  static final Field EXTRA_KWH =
      Field.of("extra_kwh", "計量されなかった使用量（kWh）", "The kWh that were not metered", FieldType.INTEGER)
          .between("1", "1000000000");
  static final Field PLAN =
      Field.of("plan", "本来のプラン", "The plan that should have applied", FieldType.PLAN);

  static boolean isDescribedBy(Values given, TariffSet tariff) {
    return given.has(EXTRA_KWH) || given.has(PLAN) || sizes(tariff).stream().anyMatch(given::has);
  }

  /** Refuses, under the clause, where the proper bills come to no more. */
  Formula amount(Clause clause) {
    List<Invoice> invoices =
        dossier.invoices().stream().filter(invoice -> invoice.days().overlaps(days)).toList();
    long[] shared =
        invoices.stream()
            .mapToLong(invoice -> invoice.days().intersect(days).orElseThrow().count())
            .toArray();
    if (Arrays.stream(shared).sum() < days.count()) {
      throw TO.refuse(
          Text.of(
              "期間に未請求の日があります。請求済みの期間にするか、evaded を指定してください",
              "some of these days have no invoice; keep to billed days, or give evaded"));
    }
    long[] extra =
        Shares.byWeight(new Kwh(given.has(EXTRA_KWH) ? given.integer(EXTRA_KWH) : 0), shared);
    Map<Days, Kwh> extraByPeriod = new HashMap<>();
    for (int at = 0; at < extra.length; at++) {
      extraByPeriod.put(invoices.get(at).days(), new Kwh(extra[at]));
    }
    Yen proper =
        Rerating.total(
            dossier,
            invoices,
            request ->
                withMore(
                    onProperTerms(request),
                    extraByPeriod.getOrDefault(request.period().days(), Kwh.ZERO)));
    Yen billed = Rerating.billed(invoices);
    if (proper.compareTo(billed) <= 0) {
      throw Refusal.under(
          clause,
          Text.of(
              "免れた金額がありません（本来 {0} 円、請求済み {1} 円）",
              "nothing was evaded: the proper bills come to {0} yen, and {1} were billed",
              proper,
              billed));
    }
    return Formula.of(proper).minus(billed);
  }

  /** A plan and a size hold for whole periods, so every period that the fraud touched gets them. */
  private RatingRequest onProperTerms(RatingRequest request) {
    Plans plans = dossier.tx().plans();
    String set = dossier.contract().set();
    return Rerating.withParts(
        request,
        part -> {
          if (!part.days().overlaps(days)) {
            return part;
          }
          PlanId id =
              new ContractRules(plans)
                  .resolve(given.textOr(PLAN, set + "/" + part.plan()), request.area());
          if (!id.set().equals(set)) {
            throw PLAN.refuse(
                Text.of("料金セット {0} のプランにしてください", "it must be a plan of the set {0}", set));
          }
          List<Field> read = plans.require(id, request.area()).fields();
          Values fields = part.fields().with(given.only(sizes(dossier.tariff()))).only(read);
          read.forEach(field -> field.check(fields));
          return new Part(part.days(), id.plan(), fields);
        });
  }

  private static RatingRequest withMore(RatingRequest request, Kwh extra) {
    if (extra.isZero()) {
      return request;
    }
    Days days = request.period().days();
    MeterReading read = request.reading();
    BigDecimal kwh = read.kwh();
    HalfHours usage = request.halfHours();
    if (usage.covers(days)) {
      usage =
          HalfHours.wrap(
              days.first(),
              Profiles.scaled(usage.copyOf(days), Kwh.ofWh(usage.sum(days)).plus(extra)));
    }
    MeterReading proper =
        new MeterReading(
            kwh == null ? null : kwh.add(extra.decimal()),
            read.maxKw(),
            read.powerFactor(),
            read.extras());
    return request.metered(proper, usage, request.pastDemand());
  }

  static List<Field> sizes(TariffSet tariff) {
    Set<String> declared =
        tariff.contractFields().stream().map(Field::name).collect(Collectors.toSet());
    return Stream.of(ContractSize.values())
        .map(ContractSize::field)
        .filter(field -> declared.contains(field.name()))
        .toList();
  }
}
