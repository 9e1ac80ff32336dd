package jp.kenshin.console.internal.data;

import java.util.List;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.reference.Catalogue;
import jp.kenshin.office.reference.RateIntake;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists plans, prices and rates. */
@Component
public final class ReferenceCommands implements CommandSource {
  private static final Field RATE =
      Field.of("rate", "単価の種類", "The rate's name", FieldType.CODE).required();

  private final Catalogue catalogue;

  @Activate
  public ReferenceCommands(@Reference Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.TARIFFS,
                "plans",
                "プランを、必須項目と必要な単価とともに一覧する",
                "List the plans, with the fields and rates that they need")
            .listing()
            .example("plans")
            .runs(call -> call.show(catalogue.plans(call.caller()))),
        Command.of(
                Command.Group.TARIFFS,
                "prices",
                "業務日付のプランの料金表を表示する",
                "Show a plan's prices on the business date")
            .argument("PLAN", ContractFields.PLAN)
            .listing()
            .example("prices SET/PLAN")
            .runs(
                call ->
                    call.show(
                        catalogue.prices(
                            call.caller(), PlanId.parse(call.values().text(ContractFields.PLAN))))),
        Command.of(
                Command.Group.DATA,
                "rates",
                "同梱の単価と取り込んだ単価を一覧する",
                "List the shipped and imported rates")
            .listing()
            .example("rates")
            .runs(call -> call.show(catalogue.rates(call.caller()))),
        Command.of(
                Command.Group.DATA,
                "rates missing",
                "請求月に必要で、まだない単価を一覧する",
                "List the rates that a bill month needs and lacks")
            .month()
            .listing()
            .example("rates missing 2025-05 --csv")
            .runs(call -> call.show(catalogue.gaps(call.caller(), call.month()))),
        Command.of(Command.Group.DATA, "rate remove", "取り込んだ単価を削除する", "Remove an imported rate")
            .argument("RATE", RATE)
            .argument("FROM", RateIntake.FROM)
            .argument("TO", RateIntake.TO)
            .option(CommonFields.AREA)
            .option(CommonFields.VOLTAGE)
            .example("rate remove fuel_adjustment 2025-05 2025-05 --area tokyo --voltage hv")
            .runs(
                call ->
                    call.show(
                        catalogue.removeRate(
                            call.caller(), call.values().text(RATE), call.values()))));
  }
}
