package jp.kenshin.office.ledger;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** The accounts (勘定科目) that entries move money between. */
public enum LedgerAccount implements Coded {
  BANK("普通預金", "Bank"),
  RECEIVABLE("売掛金", "Receivables"),
  ASSIGNED("未収入金", "Due for assigned receivables"),
  PASS_THROUGH("立替金", "Grid charges passed on"),
  CLEARING("仮受金", "Clearing"),
  DEPOSITS_HELD("預り保証金", "Deposits held"),
  TAX("仮受消費税", "Consumption tax received"),
  OPENING("開始残高", "Opening balances"),
  SALES("売上高", "Electricity sales"),
  ALLOWANCES("売上値引高", "Sales allowances"),
  FEES("受取手数料", "Fee income"),
  INTEREST_INCOME("受取利息", "Late interest income"),
  OTHER_INCOME("雑収入", "Penalties and other income"),
  BAD_DEBTS("貸倒損失", "Bad debts"),
  INTEREST_EXPENSE("支払利息", "Interest on deposits");

  private final Text label;

  LedgerAccount(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
