package jp.kenshin.office.tasks;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** What a task is about, the most pressing first. */
public enum TaskKind implements Coded {
  RESUME("供給の再開", "supply to resume"),
  HELD_BILL("保留中の請求", "held bill"),
  FLAGGED_BILL("要確認の請求", "flagged bill"),
  INVOICE_DEADLINE("請求の通知期限", "invoice to issue"),
  MISSING_READING("検針値の未着", "missing reading"),
  UNMATCHED_PAYMENT("未消込の入金", "unmatched payment"),
  FAILED_DEBIT("振替不能", "failed debit"),
  NOTICE_MATURED("予告期間の満了", "notice has matured"),
  SUSPENDED("供給停止中", "supply is stopped"),
  DEPOSIT_RETURN("保証金の返還", "deposit to return"),
  SETTLE("終了した契約の精算", "contract to settle"),
  REFUND("返金の送金", "refund to send"),
  REDUCTION("1年未満の減少の精算", "reduction to settle"),
  GUARANTEE("返金特約の確定", "refund guarantee to decide"),
  DEMAND("契約電力の協議", "contract power to agree"),
  APPLICATION("申込の審査", "application to decide"),
  PAPERWORK("書面の交付", "document to send"),
  START("供給開始の確認", "start to confirm"),
  DEPOSIT_UNPAID("保証金の未入金", "deposit not paid"),
  OVERDUE("延滞", "overdue debt"),
  RENEWAL("契約の更新", "renewal");

  private final Text label;

  TaskKind(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
