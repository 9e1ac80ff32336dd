package jp.kenshin.console.internal.money;

import static jp.kenshin.console.internal.command.SharedFields.REASON;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.OneOff;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** One-off charges and credits, fees and write-offs. */
@Component
public final class ChargeCommands implements CommandSource {
  private static final Field TAX =
      MoneyFields.choice(
              "tax",
              "金額が消費税を含むか、対象外か",
              "Whether the amount includes tax or is outside it",
              List.of(TaxTreatment.values()))
          .required();
  private static final Field ACCOUNT =
      MoneyFields.choice(
          "account",
          "計上する勘定科目（省略時は雑収入）",
          "The account to book it to; by default other-income",
          OneOff.INCOME);
  private static final Field DUE =
      Field.of(
          "due",
          "支払期日（省略時は次の請求書と同じ）",
          "The due date; by default the next invoice's",
          FieldType.DATE);
  private static final Field PAPER =
      MoneyFields.choice("paper", "書面の種類", "The paper", List.of(Paper.values())).required();

  private final Charges charges;

  @Activate
  public ChargeCommands(@Reference Charges charges) {
    this.charges = charges;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        oneOff("charge add", "臨時の請求（工事費負担金など）を計上する", "Post a one-off charge, such as for works")
            .option(ACCOUNT)
            .option(DUE)
            .previewable()
            .listing()
            .example(
                "charge add C0001 55000 --tax included --account pass-through --reason \"Meter moved\"")
            .runs(this::charge),
        oneOff("credit add", "臨時の値引を計上する", "Post a one-off credit")
            .previewable()
            .listing()
            .example("credit add C0001 1100 --tax included --reason Goodwill")
            .runs(call -> call.show(charges.credit(call.caller(), call.contract(), oneOff(call)))),
        Command.of(
                Command.Group.MONEY,
                "fee add",
                "約款が定める書面の発行手数料を計上する",
                "Charge the terms' fee for a paper")
            .contract()
            .argument("PAPER", PAPER)
            .previewable()
            .listing()
            .example("fee add C0001 reissue")
            .runs(
                call ->
                    call.show(
                        charges.fee(
                            call.caller(),
                            call.contract(),
                            Coded.parse(Paper.class, call.values().text(PAPER))))),
        Command.of(
                Command.Group.MONEY,
                "write-off",
                "回収できない債権を貸倒処理する",
                "Write off debt that cannot be collected")
            .contract()
            .argument("YEN", MoneyFields.YEN.optional())
            .option(REASON)
            .previewable()
            .listing()
            .details(
                "古い債権から処理します。金額を省くと、支払期日を過ぎた債権の全額です。",
                "The oldest debt goes first. Without an amount, all that is overdue.")
            .example("write-off C0001 --reason Bankrupt")
            .runs(
                call ->
                    call.show(
                        charges.writeOff(
                            call.caller(),
                            call.contract(),
                            MoneyFields.yenOrNull(call),
                            call.values().text(REASON)))));
  }

  private void charge(Call call) {
    Values values = call.values();
    LedgerAccount account =
        Coded.parse(LedgerAccount.class, values.textOr(ACCOUNT, LedgerAccount.OTHER_INCOME.code()));
    call.show(
        charges.charge(
            call.caller(), call.contract(), oneOff(call), account, values.dateOrNull(DUE)));
  }

  private static Command oneOff(String words, String ja, String en) {
    return Command.of(Command.Group.MONEY, words, ja, en)
        .contract()
        .argument("YEN", MoneyFields.YEN)
        .option(TAX)
        .option(REASON)
        .option(MoneyFields.REFERENCE);
  }

  private static OneOff oneOff(Call call) {
    Values values = call.values();
    return new OneOff(
        MoneyFields.yen(call),
        Coded.parse(TaxTreatment.class, values.text(TAX)),
        values.text(REASON),
        values.textOr(MoneyFields.REFERENCE, ""));
  }
}
