package jp.kenshin.console.internal.data;

import java.util.List;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.office.contracts.Contracts;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists contracts and records their events. */
@Component
public final class ContractCommands implements CommandSource {
  private static final Field WORDS =
      Field.of(
          "words",
          "氏名、カナ、契約番号、供給地点または請求番号",
          "A name, kana, contract, supply point or invoice number",
          FieldType.TEXT);
  private static final Field NUMBER =
      Field.of("no", "事象の番号", "The event's number", FieldType.INTEGER)
          .between("1", "1000000")
          .required();

  private final Contracts contracts;

  @Activate
  public ContractCommands(@Reference Contracts contracts) {
    this.contracts = contracts;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(Command.Group.DATA, "contracts", "契約を一覧・検索する", "List or search the contracts")
            .rest("WORDS", WORDS)
            .listing()
            .example("contracts")
            .example("contracts やまだ")
            .runs(
                call -> call.show(contracts.search(call.caller(), String.join(" ", call.rest())))),
        Command.of(
                Command.Group.DATA,
                "contract show",
                "業務日付の契約内容を表示する",
                "Show a contract as of the business date")
            .contract()
            .listing()
            .example("contract show C0001")
            .runs(call -> call.show(contracts.details(call.caller(), call.contract()))),
        Command.of(
                Command.Group.DATA,
                "contract changes",
                "契約をだれが、いつ、どの取込で変えたかを表示する",
                "Show who changed a contract, when, and by which import")
            .contract()
            .listing()
            .example("contract changes C0001")
            .runs(call -> call.show(contracts.changes(call.caller(), call.contract()))),
        Command.of(
                Command.Group.DATA,
                "events",
                "契約の事象（供給制限など）を一覧する",
                "List a contract's events, such as curtailments")
            .contract()
            .listing()
            .example("events C0001")
            .runs(call -> call.show(contracts.events(call.caller(), call.contract()))),
        Command.of(
                Command.Group.DATA,
                "event remove",
                "誤って記録した事象を取り消す",
                "Withdraw an event that was recorded in error")
            .contract()
            .argument("NO", NUMBER)
            .example("event remove C0001 2")
            .runs(
                call ->
                    call.show(
                        contracts.withdrawEvent(
                            call.caller(), call.contract(), (int) call.values().integer(NUMBER)))));
  }
}
