package jp.kenshin.office.receivables;

import java.util.List;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;

/**
 * A charge or credit that a clerk enters.
 *
 * @param amount with any tax
 * @param reason what the customer reads on the invoice
 * @param reference entering the same one twice posts once; may be empty
 */
public record OneOff(Yen amount, TaxTreatment tax, String reason, String reference) {
  static final String CHARGE = "charge";
  static final EntryKind CREDIT = EntryKind.credit("credit");

  /** The accounts that a charge may be booked to. */
  public static final List<LedgerAccount> INCOME =
      List.of(
          LedgerAccount.OTHER_INCOME,
          LedgerAccount.PASS_THROUGH,
          LedgerAccount.FEES,
          LedgerAccount.SALES);

  public OneOff {
    Accounts.requirePositive(amount);
    if (reason.isBlank()) {
      throw Refusal.of("理由を入力してください。請求書に表示されます", "Give a reason; the invoice shows it");
    }
  }

  Posting posting(EntryKind kind, Percent taxRate) {
    return Posting.of(kind, amount, Memo.of(Text.plain(reason), tax.label()))
        .taxed(tax, taxRate)
        .reference(reference)
        .key(reference.isEmpty() ? "" : kind.code() + ":" + reference);
  }
}
