package jp.kenshin.desktop.internal.errands;

import jakarta.inject.Inject;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Offers;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.OneOff;
import jp.kenshin.office.receivables.Payment;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.receivables.Reminder;
import jp.kenshin.office.receivables.Reminders;
import jp.kenshin.office.steps.StepFields;
import org.eclipse.e4.core.di.annotations.Creatable;

/** Money by hand: payments, charges, credits, refunds, reminders, write-offs and reversals. */
@Creatable
public final class MoneyErrands {
  private static final Field PAID_ON =
      Field.of("paid_on", "入金日", "Paid on", FieldType.DATE).required();
  private static final Field VIA =
      Asked.choice(
          "via",
          Text.of("入金方法", "Paid by"),
          List.of(Channel.TRANSFER, Channel.CASH, Channel.CARD, Channel.DEBIT, Channel.LATE_DEBIT));
  private static final Field REFERENCE = Field.of("reference", "参照番号", "Reference", FieldType.TEXT);
  private static final Field TAX =
      Asked.choice("tax", Text.of("消費税", "Tax"), List.of(TaxTreatment.values()));
  private static final Field ACCOUNT =
      Asked.choice("account", Text.of("勘定科目", "Account"), OneOff.INCOME);
  private static final Field DUE =
      Field.of(
          "due", "支払期日（空欄なら次の請求書と同じ）", "Due date (empty for the next invoice's)", FieldType.DATE);
  private static final Field DAYS_TO_PAY =
      Field.of("days_to_pay", "支払期限までの日数", "Days to pay", FieldType.INTEGER)
          .between("1", "365")
          .required();
  private static final Field AFTER_DAYS =
      Field.of("after_days", "延滞がこの日数以上のもの", "Overdue by at least so many days", FieldType.INTEGER)
          .between("0", "365")
          .required();

  @Inject private Desk desk;
  @Inject private Wizards wizards;
  @Inject private Payments payments;
  @Inject private Charges charges;
  @Inject private Reminders reminders;

  public void offer(String id) {
    wizards.offer(
        Text.of("入金・請求の手入力", "Money by hand"),
        caller ->
            Offers.of(
                Words.contract(id),
                List.of(pay(id), charge(id), credit(id), remind(id), refund(id), writeOff(id))));
  }

  public Errand pay(String id) {
    return Errand.simple(
            Text.of("入金を記帳する", "Post a payment"),
            Asked.POST,
            (caller, given) ->
                payments.pay(
                    caller,
                    id,
                    Payment.referenced(
                        StepFields.yen(given, Asked.YEN),
                        given.date(PAID_ON),
                        Coded.parse(Channel.class, given.text(VIA)),
                        given.textOr(REFERENCE, ""))))
        .about(Words.contract(id))
        .asking(Asked.YEN, PAID_ON, VIA, REFERENCE)
        .from(PAID_ON, desk.today())
        .from(VIA, Channel.TRANSFER.code());
  }

  public Errand refund(String id) {
    return Errand.simple(
            Text.of("過入金の返金を記帳する", "Post a refund of credit"),
            Asked.POST,
            (caller, given) -> payments.refund(caller, id, Asked.yenOrNull(given)))
        .about(
            Words.dotted(
                Words.contract(id), Text.of("金額が空欄なら全額です", "without an amount, all of it")))
        .asking(Asked.YEN.optional());
  }

  public Errand writeOff(String id) {
    return Errand.simple(
            Text.of("貸倒処理する", "Write off debt"),
            Asked.POST,
            (caller, given) ->
                charges.writeOff(caller, id, Asked.yenOrNull(given), given.text(Prompts.REASON)))
        .about(
            Words.dotted(
                Words.contract(id),
                Text.of("金額が空欄なら延滞の全額です", "without an amount, all that is overdue")))
        .asking(Asked.YEN.optional(), Prompts.REASON);
  }

  public Errand reverse(Entry entry) {
    return Errand.simple(
            Text.of("記帳を取り消す", "Reverse an entry"),
            Text.of("取り消す", "Reverse"),
            (caller, given) ->
                payments.reverse(
                    caller, entry.contractId(), entry.seq(), given.text(Prompts.REASON)))
        .about(Words.dotted(Text.plain(entry.number()), entry, Words.yen(entry.amount())))
        .asking(Prompts.REASON);
  }

  public Errand remind(String id) {
    return usual(
            Errand.simple(
                Text.of("督促する", "Make a reminder"),
                Text.of("督促する", "Remind"),
                (caller, given) -> reminders.remind(caller, id, policy(given))))
        .about(Words.contract(id))
        .asking(DAYS_TO_PAY, Asked.CHARGE_FEE);
  }

  public Errand remindAll() {
    Errand errand =
        Errand.of(
            Text.of("一括で督促する", "Remind all debtors"),
            Text.of("督促する", "Remind"),
            (caller, given) -> {
              Listing<Reminder> made = reminders.remindAll(caller, policy(given));
              return Answer.of(Outcome.of("督促 {0} 件", "Reminders: {0}", made.rows().count()), made);
            });
    return usual(errand)
        .asking(AFTER_DAYS, DAYS_TO_PAY, Asked.CHARGE_FEE)
        .paced(Errand.Pace.PREVIEWED);
  }

  private Errand charge(String id) {
    return Errand.simple(
            Text.of("臨時の請求を計上する", "Post a one-off charge"),
            Asked.POST,
            (caller, given) ->
                charges.charge(
                    caller,
                    id,
                    oneOff(given),
                    Coded.parse(LedgerAccount.class, given.text(ACCOUNT)),
                    given.dateOrNull(DUE)))
        .about(Words.contract(id))
        .asking(Asked.YEN, TAX, Prompts.REASON, ACCOUNT, DUE, REFERENCE)
        .from(ACCOUNT, LedgerAccount.OTHER_INCOME.code());
  }

  private Errand credit(String id) {
    return Errand.simple(
            Text.of("臨時の値引を計上する", "Post a one-off credit"),
            Asked.POST,
            (caller, given) -> charges.credit(caller, id, oneOff(given)))
        .about(Words.contract(id))
        .asking(Asked.YEN, TAX, Prompts.REASON, REFERENCE);
  }

  private static OneOff oneOff(Values given) {
    return new OneOff(
        StepFields.yen(given, Asked.YEN),
        Coded.parse(TaxTreatment.class, given.text(TAX)),
        given.text(Prompts.REASON),
        given.textOr(REFERENCE, ""));
  }

  private static Errand usual(Errand errand) {
    Reminders.Policy usual = Reminders.Policy.USUAL;
    return errand
        .from(AFTER_DAYS, usual.afterDays())
        .from(DAYS_TO_PAY, usual.daysToPay())
        .from(Asked.CHARGE_FEE, usual.chargeFee() ? "yes" : "no");
  }

  private static Reminders.Policy policy(Values given) {
    int after =
        given.has(AFTER_DAYS)
            ? (int) given.integer(AFTER_DAYS)
            : Reminders.Policy.USUAL.afterDays();
    return new Reminders.Policy(
        after, (int) given.integer(DAYS_TO_PAY), given.isYes(Asked.CHARGE_FEE));
  }
}
