package jp.kenshin.console.internal.money;

import static jp.kenshin.console.internal.command.SharedFields.REASON;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.receivables.Payment;
import jp.kenshin.office.receivables.Payments;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Payments, refunds and reversals. */
@Component
public final class PaymentCommands implements CommandSource {
  private static final Field PAID_ON =
      Field.of(
          "paid_on",
          "入金日（省略時は業務日付）",
          "The day of payment, if before the business date",
          FieldType.DATE);
  private static final Field VIA =
      MoneyFields.choice(
          "via",
          "入金方法。late-debit は当社の都合で期日後になった口座振替",
          "How it was paid (late-debit is a debit that the retailer itself delayed)",
          List.of(Channel.TRANSFER, Channel.DEBIT, Channel.LATE_DEBIT, Channel.CARD, Channel.CASH));
  private static final Field ENTRY =
      Field.of(
              "entry",
              "ledger が表示する記帳の番号",
              "The entry's number, as ledger shows it",
              FieldType.INTEGER)
          .between("1", "1000000000")
          .required();

  private final Payments payments;

  @Activate
  public PaymentCommands(@Reference Payments payments) {
    this.payments = payments;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(Command.Group.MONEY, "pay", "入金を記帳する", "Post a payment")
            .contract()
            .argument("YEN", MoneyFields.YEN)
            .option(PAID_ON)
            .option(VIA)
            .option(MoneyFields.REFERENCE)
            .previewable()
            .listing()
            .details(
                "古い債権から充当し、残りは過入金として次の請求に充てます。期日後の入金には約款の延滞利息がつき、次の請求書に載ります。",
                "It clears the oldest debt first; any rest stays as credit. Late money brings the terms' interest, which goes on the next invoice.")
            .example("pay C0001 8250")
            .example("pay C0001 8250 --paid-on 2025-06-27 --via cash --reference R-1042")
            .runs(call -> call.show(payments.pay(call.caller(), call.contract(), payment(call)))),
        Command.of(
                Command.Group.MONEY,
                "refund pay",
                "過入金を返金したことを記帳する",
                "Post a refund of credit that was paid out by hand")
            .contract()
            .argument("YEN", MoneyFields.YEN.optional())
            .previewable()
            .listing()
            .details("金額を省くと過入金の全額です。", "Without an amount, all of the credit.")
            .example("refund pay C0001")
            .runs(
                call ->
                    call.show(
                        payments.refund(
                            call.caller(), call.contract(), MoneyFields.yenOrNull(call)))),
        Command.of(
                Command.Group.MONEY, "reverse", "記帳を反対の記帳で取り消す", "Undo an entry by an opposite one")
            .contract()
            .argument("ENTRY", ENTRY)
            .option(REASON)
            .previewable()
            .listing()
            .details(
                "入金、返金、臨時の請求と値引、手数料、督促、貸倒処理、移行時の残高が対象です。延滞利息を取り消すと免除になります。請求書は rebill で訂正します。",
                "For a payment, refund, one-off charge or credit, fee, reminder, write-off or opening balance. Reversing late interest waives it. An invoice is corrected by rebill.")
            .example("reverse C0001 4 --reason \"wrong contract\"")
            .runs(this::reverse));
  }

  private void reverse(Call call) {
    int seq = (int) call.values().integer(ENTRY);
    call.show(payments.reverse(call.caller(), call.contract(), seq, call.values().text(REASON)));
  }

  private static Payment payment(Call call) {
    Values values = call.values();
    return Payment.referenced(
        MoneyFields.yen(call),
        values.findDate(PAID_ON).orElse(call.caller().today()),
        Coded.parse(Channel.class, values.textOr(VIA, Channel.NONE.code())),
        values.textOr(MoneyFields.REFERENCE, ""));
  }
}
