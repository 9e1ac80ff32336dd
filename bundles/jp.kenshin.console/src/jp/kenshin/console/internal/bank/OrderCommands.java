package jp.kenshin.console.internal.bank;

import static jp.kenshin.console.internal.command.SharedFields.ANY_CONTRACT;
import static jp.kenshin.console.internal.command.SharedFields.OUT;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bank.Debits;
import jp.kenshin.office.bank.Orders;
import jp.kenshin.office.bank.Refunds;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes and cancels the files that go to banks. */
@Component
public final class OrderCommands implements CommandSource {
  private static final Field ORDER =
      Field.of("order_no", "依頼番号", "Order number", FieldType.INTEGER).required();
  private static final Field DEBIT_DAY =
      Field.of(
          "on",
          "振替日（既定は支払期日。期日より前にはしません）",
          "Debit date; by default, and at the earliest, the due date",
          FieldType.DATE);
  private static final Field REFUND_DAY =
      Field.of(
          "on", "振込日（既定は翌銀行営業日）", "Day of transfer; by default the next bank day", FieldType.DATE);

  private final Debits debits;
  private final Refunds refunds;
  private final Orders orders;

  @Activate
  public OrderCommands(
      @Reference Debits debits, @Reference Refunds refunds, @Reference Orders orders) {
    this.debits = debits;
    this.refunds = refunds;
    this.orders = orders;
  }

  @Override
  public List<Command> commands() {
    return Stream.of(forDebits(), forRefunds(), forEither()).flatMap(List::stream).toList();
  }

  private List<Command> forDebits() {
    return List.of(
        command(
                "debit export",
                "口座振替の依頼ファイル（全銀 91）を作る",
                "Write direct-debit requests (Zengin type 91)")
            .month()
            .option(OUT.required())
            .option(DEBIT_DAY)
            .previewable()
            .details(
                "事業者と振替日ごとに 1 ファイルです。繰り返すと、振替不能など、依頼中でない未収分だけを依頼します。",
                "One file for each retailer and debit date. Repeated, it asks only for what is open and not yet requested, such as a failed debit.")
            .example("debit export 2025-07 --out bank")
            .runs(
                call ->
                    call.show(
                        debits.export(
                            call.caller(),
                            call.month(),
                            call.values().dateOrNull(DEBIT_DAY),
                            call.path(OUT)))),
        command("debit list", "口座振替の依頼を一覧する", "List the direct-debit requests")
            .example("debit list")
            .runs(call -> call.show(orders.list(call.caller(), BankOrder.Kind.DEBIT))),
        command(
                "debit failures",
                "未収のままの振替不能を、理由とともに一覧する",
                "List the failed debits that are still unpaid, with the reasons")
            .example("debit failures")
            .runs(call -> call.show(debits.failures(call.caller()))));
  }

  private List<Command> forRefunds() {
    return List.of(
        command(
                "refund due",
                "振り込むべき返金を一覧する",
                "List the refunds that are waiting to be transferred")
            .example("refund due")
            .runs(call -> call.show(refunds.due(call.caller()))),
        command(
                "refund export",
                "返金を記帳し、振込ファイル（全銀 21）を作る",
                "Book refunds and write their transfers (Zengin type 21)")
            .rest("CONTRACT", ANY_CONTRACT)
            .option(OUT.required())
            .option(REFUND_DAY)
            .previewable()
            .details(
                "契約を指定しなければ、refund due のすべてです。", "Without a contract, all that refund due lists.")
            .example("refund export C0001 --out bank")
            .runs(
                call ->
                    call.show(
                        refunds.export(
                            call.caller(),
                            call.rest(),
                            call.values().dateOrNull(REFUND_DAY),
                            call.path(OUT)))),
        command(
                "refund skip",
                "別途支払った保証金の返還を、振込の対象から外す",
                "Keep a deposit that was returned by hand out of bank files")
            .contract()
            .example("refund skip C0001")
            .runs(call -> call.show(refunds.skip(call.caller(), call.contract()))),
        command("refund list", "返金の振込依頼を一覧する", "List the refund files")
            .example("refund list")
            .runs(call -> call.show(orders.list(call.caller(), BankOrder.Kind.REFUND))));
  }

  private List<Command> forEither() {
    return List.of(
        command(
                "bank order",
                "振替または返金の依頼の明細を表示する",
                "Show the lines of a debit request or refund file")
            .argument("ORDER", ORDER)
            .example("bank order 1")
            .runs(call -> call.show(orders.items(call.caller(), call.values().integer(ORDER)))),
        command("bank copy", "依頼のファイルをもう一度書き出す", "Write an order's file again")
            .argument("ORDER", ORDER)
            .option(OUT.required())
            .example("bank copy 1 --out bank")
            .runs(
                call ->
                    call.show(
                        orders.copy(call.caller(), call.values().integer(ORDER), call.path(OUT)))),
        command(
                "bank cancel",
                "依頼の全体または 1 契約分を取り消す",
                "Cancel an order, or one contract's line of it")
            .argument("ORDER", ORDER)
            .argument("CONTRACT", ANY_CONTRACT)
            .previewable()
            .example("bank cancel 1 C0001")
            .runs(
                call ->
                    call.show(
                        orders.cancel(
                            call.caller(), call.values().integer(ORDER), call.contractOrNull()))));
  }

  private static Command command(String words, String ja, String en) {
    return Command.of(Command.Group.MONEY, words, ja, en).listing();
  }
}
