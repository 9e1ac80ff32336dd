package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.PlanChoices;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.Differences;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.reference.Catalogue;
import org.eclipse.e4.core.di.annotations.Creatable;

/** Corrects what was entered wrongly. It fails, and says so, if somebody else changed it first. */
@Creatable
public final class CorrectionErrand {
  @Inject private Wizards wizards;
  @Inject private Contracts contracts;
  @Inject private Catalogue catalogue;

  void open(String id) {
    Text title = Text.of("契約の誤りを訂正する", "Correct the contract");
    wizards.open(
        title,
        caller -> {
          Contract opened = contracts.get(caller, id);
          Values before = opened.row(caller.today());
          List<Field> fields =
              contracts.fields(caller, opened).stream()
                  .filter(field -> !field.name().equals(ContractFields.ID.name()))
                  .toList();
          return Errand.simple(
                  title,
                  Asked.SAVE,
                  (acting, given) -> correct(acting, opened, before.only(fields), given))
              .about(
                  Text.of(
                      "最初から誤っていた内容を直します。ある日からの変更は「契約…」で行います。",
                      "For what was wrong from the start. A change from a date is made under \"Contract…\"."))
              .asking(fields)
              .from(before)
              .offering(PlanChoices.within(catalogue.plans(caller).toList(), opened));
        });
  }

  private Outcome correct(Caller caller, Contract opened, Values before, Values given) {
    Set<String> changed =
        Stream.concat(before.byName().keySet().stream(), given.byName().keySet().stream())
            .filter(name -> !Objects.equals(before.byName().get(name), given.byName().get(name)))
            .collect(Collectors.toCollection(HashSet::new));
    if (changed.isEmpty()) {
      return Outcome.of("変更はありません", "Nothing was changed");
    }
    Map<String, String> row = new HashMap<>(given.byName());
    row.keySet().retainAll(changed);
    changed.add(ContractFields.ID.name());
    contracts.correct(
        caller, opened, Values.of(row).with(ContractFields.ID.name(), opened.id()), changed);
    return Outcome.of(Differences.of(opened.id(), before, given))
        .warning(
            Text.of(
                "発行済みの請求書は、再計算するまで変わりません。",
                "Invoices that were issued stay as they are until you rebill."));
  }
}
