package jp.kenshin.console.internal.bank;

import static jp.kenshin.console.internal.command.SharedFields.REASON;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.bank.Transfers;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Works the queue of transfers that could not be matched. */
@Component
public final class TransferCommands implements CommandSource {
  private static final Field TRANSFER =
      Field.of("transfer_no", "入金番号", "Transfer number", FieldType.INTEGER).required();
  private static final Field AMOUNT =
      Field.of(
          "amount",
          "金額（既定は未消込額のすべて）",
          "Amount; by default all that is unmatched",
          FieldType.INTEGER);
  private static final Field MONTH =
      Field.of("month", "入金月", "Month of receipt", FieldType.MONTH).required();

  private final Transfers transfers;

  @Activate
  public TransferCommands(@Reference Transfers transfers) {
    this.transfers = transfers;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        command("bank queue", "未消込の振込を一覧する", "List the transfers that wait to be matched")
            .example("bank queue")
            .runs(call -> call.show(transfers.queue(call.caller()))),
        command("bank transfers", "その月の振込をすべて一覧する", "List all of a month's transfers")
            .argument("MONTH", MONTH)
            .example("bank transfers 2025-07")
            .runs(call -> call.show(transfers.received(call.caller(), call.values().month(MONTH)))),
        command("bank match", "未消込の振込を、もう一度自動で消し込む", "Try to match the waiting transfers again")
            .previewable()
            .example("bank match")
            .runs(call -> call.show(transfers.matchAgain(call.caller()))),
        forOne(
                "bank candidates",
                "振込の相手らしい契約を表示する",
                "Show the contracts that a transfer might be for")
            .example("bank candidates 12")
            .runs(call -> call.show(transfers.candidates(call.caller(), number(call)))),
        forOne(
                "bank assign",
                "振込の全部または一部を契約に消し込む",
                "Post a transfer, or a part of it, to a contract")
            .contract()
            .argument("YEN", AMOUNT)
            .previewable()
            .example("bank assign 12 C0001")
            .runs(this::assign),
        forOne(
                "bank dismiss",
                "電気料金でない振込を対象外とする",
                "Set aside a transfer that is no customer's payment")
            .option(REASON)
            .example("bank dismiss 12 --reason rent")
            .runs(
                call ->
                    call.show(
                        transfers.dismiss(
                            call.caller(), number(call), call.values().text(REASON)))),
        forOne(
                "bank unassign",
                "消込を取り消し、振込を未消込に戻す",
                "Undo a match and put the transfer back in the queue")
            .previewable()
            .example("bank unassign 12")
            .runs(call -> call.show(transfers.unassign(call.caller(), number(call)))));
  }

  private void assign(Call call) {
    Yen amount = call.values().has(AMOUNT) ? Yen.of(call.values().integer(AMOUNT)) : null;
    call.show(transfers.assign(call.caller(), number(call), call.contract(), amount));
  }

  private static long number(Call call) {
    return call.values().integer(TRANSFER);
  }

  private static Command forOne(String words, String ja, String en) {
    return command(words, ja, en).argument("TRANSFER", TRANSFER);
  }

  private static Command command(String words, String ja, String en) {
    return Command.of(Command.Group.MONEY, words, ja, en).listing();
  }
}
