package jp.kenshin.office.contracts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.catalogue.Plans;

/** What a contract must satisfy to be stored. */
public final class ContractRules {
  private static final int LONGEST_ID = 40;
  private static final Pattern ID = Pattern.compile("[^\\p{Cntrl}]{1," + LONGEST_ID + "}");

  private final Plans plans;

  public ContractRules(Plans plans) {
    this.plans = plans;
  }

  /** Refuses what cannot be billed, and returns the lesser findings. */
  public List<Finding> check(Contract contract) {
    for (Field field : List.of(ContractFields.ID, ContractFields.CUSTOMER_ID)) {
      if (!ID.matcher(field == ContractFields.ID ? contract.id() : contract.customerId())
          .matches()) {
        throw field.refuse(
            Text.of(
                "制御文字を含まない {0} 文字以内にしてください",
                "it must be at most {0} printable characters", LONGEST_ID));
      }
    }
    if (contract.hasEndedBy(contract.start().minusDays(1))) {
      throw ContractFields.END.refuse(
          Text.of("供給開始日 {0} 以降にしてください", "it must not be before the start, {0}", contract.start()));
    }
    Set<Finding> findings = new LinkedHashSet<>();
    for (ContractVersion version : contract.versions()) {
      ContractFields.DATED.forEach(field -> field.check(version.values()));
      if (!version.plan().set().equals(contract.set())) {
        throw ContractFields.PLAN.refuse(
            Text.of(
                "契約の途中で料金セットは変えられません。この契約を終了し、新しい契約番号で登録してください",
                "a contract stays with one tariff set; end this one, and add another under a new id"));
      }
      findings.addAll(checkPlan(version, contract.area()));
    }
    return List.copyOf(findings);
  }

  /** Refuses a contract whose supply point has another on any of its days. */
  public static void refuseOverlap(Contract contract, Collection<Contract> others) {
    for (Contract other : others) {
      if (!other.id().equals(contract.id())
          && other.supplyPoint().equals(contract.supplyPoint())
          && other.overlaps(contract)) {
        throw ContractFields.SUPPLY_POINT.refuse(
            Text.of(
                "この供給地点には契約 {0}（{1}～{2}）があります。前の契約の終了日を、後の契約の開始日以前にしてください",
                "this supply point has the contract {0} ({1} to {2}); the earlier must end by the day the later starts",
                other.id(),
                other.start(),
                Objects.toString(other.end(), "…")));
      }
    }
  }

  /** A plan as typed, by id or by name, with or without its set. */
  public PlanId resolve(String typed, Area area) {
    String[] halves = typed.split("/", 2);
    if (halves.length == 2 && plans.find(new PlanId(halves[0], halves[1]), area).isPresent()) {
      return new PlanId(halves[0], halves[1]);
    }
    String key = SearchKey.fold(typed);
    List<PlanId> matches = new ArrayList<>();
    for (Plans.Offer offer : plans.all()) {
      if (offer.plan().area() == area && names(offer).contains(key)) {
        matches.add(offer.id());
      }
    }
    if (matches.size() > 1) {
      throw ContractFields.PLAN.refuse(
          Text.of("次のどれかを指定してください: {0}", "it could be any of {0}; name one", matches));
    }
    try {
      return matches.isEmpty() ? PlanId.parse(typed) : matches.get(0);
    } catch (Refusal refusal) {
      throw ContractFields.PLAN.refuse(refusal.reason());
    }
  }

  private static Set<String> names(Plans.Offer offer) {
    Set<String> names = new HashSet<>();
    for (Language language : Language.values()) {
      String name = offer.plan().label().in(language);
      String set = offer.set().tariff().label().in(language);
      for (String plan : List.of(offer.plan().id(), name, name + "プラン", name.replace("プラン", ""))) {
        for (String prefix : List.of("", offer.set().id() + "/", set + "/", set)) {
          names.add(SearchKey.fold(prefix + plan));
        }
      }
    }
    return names;
  }

  private List<Finding> checkPlan(ContractVersion version, Area area) {
    Plan plan;
    try {
      plan = plans.require(version.plan(), area);
    } catch (MissingInput missing) {
      // An operator's menus may come after the contracts; until then their bills are held.
      if (plans
          .sets()
          .find(version.plan().set())
          .filter(set -> !set.tariff().tables().isEmpty())
          .isPresent()) {
        return List.of(
            new Finding(Finding.Severity.INELIGIBLE, ContractFields.PLAN.name(), missing.reason()));
      }
      throw ContractFields.PLAN.refuse(missing.reason());
    }
    Values fields = version.values().only(plan.fields());
    plan.fields().forEach(field -> field.check(fields));
    List<Finding> findings = plan.check(fields);
    for (Finding finding : findings) {
      if (finding.severity() == Finding.Severity.ERROR) {
        throw new FieldRefusal(finding.field(), finding.message());
      }
    }
    return findings;
  }
}
