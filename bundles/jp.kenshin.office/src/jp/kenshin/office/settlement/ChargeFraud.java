package jp.kenshin.office.settlement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import jp.kenshin.kernel.terms.FraudPenalty;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.contracts.ContractRules;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Charges a multiple of what fraud evaded: the proper bills, less those that were issued. */
public final class ChargeFraud extends Step {
  private static final Field FROM =
      Field.of("from", "不正使用の初日", "First day of the fraud", FieldType.DATE).required();
  private static final Field TO =
      Field.of("to", "不正使用の末日", "Last day of the fraud", FieldType.DATE).required();
  private static final Field ASSUMED =
      Field.of(
          "assumed",
          "期間は確認できず、当社が決定した",
          "The period is not known, and was assumed",
          FieldType.YES_NO);
  private static final Field EXTRA_KWH =
      Field.of("extra_kwh", "計量されなかった使用量（kWh）", "The kWh that were not metered", FieldType.INTEGER)
          .between("1", "1000000000");
  private static final Field PLAN =
      Field.of("plan", "本来のプラン", "The plan that should have applied", FieldType.PLAN);
  private static final Field EVADED =
      StepFields.yen("evaded", "免れた金額（別途算定した場合）", "The amount evaded, if worked out elsewhere");
  private static final Field COSTS = StepFields.yen("costs", "調査費用", "Cost of the investigation");

  public ChargeFraud() {
    super(
        Workflow.SETTLEMENT,
        "fraud charge",
        Text.of("不正使用の違約金を請求する", "Charge the penalty for fraud"),
        "--from 2025-02-10 --to 2025-08-09 --assumed --extra-kwh 900",
        Trait.STANDS_ALONE);
  }

  @Override
  public List<Field> options() {
    return List.of(FROM, TO, ASSUMED, EXTRA_KWH, PLAN, EVADED);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    Optional<FraudPenalty> rule = tariff.workflows().settlement().fraud();
    List<Field> fields = new ArrayList<>(rule.isPresent() ? sizes(tariff) : List.of());
    rule.filter(FraudPenalty::addsCosts).ifPresent(known -> fields.add(COSTS));
    return fields;
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.contract();
    rule(dossier);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Days days = new Days(given.date(FROM), given.date(TO));
    if (!dossier.contract().suppliesOn(days.first())
        || !dossier.contract().suppliesOn(days.last())
        || days.last().isAfter(dossier.today())) {
      throw FROM.refuse(
          Text.of(
              "期間は、契約期間のうち業務日付までの日にしてください",
              "the period must lie within the contract, and not after the business date"));
    }
    for (Taken earlier : dossier.standing(name())) {
      if (days.overlaps(new Days(earlier.values().date(FROM), earlier.values().date(TO)))) {
        throw Refusal.of(
            "この期間と重なる不正使用を手続 {0} で請求済みです",
            "Fraud on some of these days was charged in step {0}", earlier.number());
      }
    }
    FraudPenalty rule = rule(dossier);
    if (given.isYes(ASSUMED)) {
      rule.checkAssumed(days);
    }
    boolean rerated =
        given.has(EXTRA_KWH)
            || given.has(PLAN)
            || sizes(dossier.tariff()).stream().anyMatch(given::has);
    if (rerated == given.has(EVADED)) {
      throw EVADED.refuse(
          Text.of(
              "免れた金額（evaded）か、本来の使用量・プラン・契約容量（extra_kwh、plan など）のどちらか一方を指定してください",
              "give either the amount evaded, or what should have been billed: extra_kwh, plan or a size"));
    }
    Formula evaded =
        rerated ? evaded(dossier, days, given) : Formula.of(StepFields.yen(given, EVADED));
    Ruling ruling = rule.on(evaded, StepFields.findYen(given, COSTS).orElse(Yen.ZERO));
    trail.charge(ruling, dossier.dueDate());
    return trail.withMoney(
        Outcome.of(
                "{0} の不正使用について {1} 円を請求しました",
                "Charged {1} yen for fraud over {0}", days, ruling.total())
            .with(
                EVADED.name(),
                Text.of("免れた金額", "Amount evaded"),
                Cell.yen(evaded.cutToYen()),
                Text.plain(evaded.toString())));
  }

  private static Formula evaded(Dossier dossier, Days days, Values given) {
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
                    onProperTerms(dossier, request, days, given),
                    extraByPeriod.getOrDefault(request.period().days(), Kwh.ZERO)));
    Yen billed = Rerating.billed(invoices);
    if (proper.compareTo(billed) <= 0) {
      throw Refusal.under(
          rule(dossier).clause(),
          Text.of(
              "免れた金額がありません（本来 {0} 円、請求済み {1} 円）",
              "nothing was evaded: the proper bills come to {0} yen, and {1} were billed",
              proper,
              billed));
    }
    return Formula.of(proper).minus(billed);
  }

  /** A plan and a size hold for whole periods, so every period that the fraud touched gets them. */
  private static RatingRequest onProperTerms(
      Dossier dossier, RatingRequest request, Days days, Values given) {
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

  private static List<Field> sizes(TariffSet tariff) {
    Set<String> declared =
        tariff.contractFields().stream().map(Field::name).collect(Collectors.toSet());
    return Stream.of(ContractSize.values())
        .map(ContractSize::field)
        .filter(field -> declared.contains(field.name()))
        .toList();
  }

  private static FraudPenalty rule(Dossier dossier) {
    return dossier
        .terms()
        .settlement()
        .fraud()
        .orElseThrow(
            () ->
                Refusal.of(
                    "この約款には不正使用の違約金の定めがありません。一般送配電事業者の違約金は charge pass で請求します",
                    "These terms set no penalty for fraud; pass on the grid operator's with charge pass"));
  }
}
