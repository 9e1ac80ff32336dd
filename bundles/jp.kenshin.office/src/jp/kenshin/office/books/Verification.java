package jp.kenshin.office.books;

import java.util.List;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;

/** What was checked, and what was found. */
public record Verification(long entries, long invoices, int closings, List<Fault> faults) {
  private static final Columns<Fault> COLUMNS =
      Columns.of(Fault.class)
          .contract(Fault::contractId)
          .words("fault", "内容", "Fault", Fault::what);

  public boolean isClean() {
    return faults.isEmpty();
  }

  public Text summary() {
    return isClean()
        ? Text.of(
            "帳簿は一致し、改変はありません（記帳 {0} 件、請求書 {1} 件、締め {2} 回）",
            "The books balance and are unaltered (entries: {0}, invoices: {1}, closings: {2})",
            Figures.grouped(entries),
            Figures.grouped(invoices),
            closings)
        : Text.of(
            "帳簿に問題が {0} 件あります。記帳を止め、バックアップから復元してください",
            "The books are not sound (faults: {0}). Stop posting, and restore a backup",
            faults.size());
  }

  public Listing<Fault> listing() {
    return COLUMNS.list(faults);
  }
}
