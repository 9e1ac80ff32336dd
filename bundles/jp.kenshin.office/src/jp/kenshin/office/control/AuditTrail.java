package jp.kenshin.office.control;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows approvers and administrators who did what. */
@Component(service = AuditTrail.class)
public final class AuditTrail {
  private static final Action READING = Action.of("audit", "").needing(Role.APPROVER);
  private static final Columns<AuditEntry> COLUMNS =
      Columns.of(AuditEntry.class)
          .cell("at", "日時", "Time", Cell.Kind.TEXT, entry -> Cell.moment(entry.at()))
          .date("business_date", "業務日付", "Business date", AuditEntry::businessDate)
          .text("user", "ユーザー", "User", AuditEntry::user)
          .text("action", "操作", "Action", AuditEntry::action)
          .text("subject", "対象", "Subject", AuditEntry::subject)
          .coded("result", "結果", "Result", AuditEntry::result)
          .text("approver", "承認者", "Approver", AuditEntry::approver)
          .cell("intact", "改変なし", "Intact", Cell.Kind.TEXT, entry -> Cell.yesNo(entry.isIntact()))
          .text("detail", "内容", "Detail", AuditEntry::detail);

  private final Office office;

  @Activate
  public AuditTrail(@Reference Office office) {
    this.office = office;
  }

  /** The newest first. */
  public Listing<AuditEntry> search(Caller caller, AuditQuery query) {
    office.authorize(caller.previewing(), READING);
    return COLUMNS.list(
        Rows.stored(office, caller, tx -> tx.store(AuditStore.class).search(query)));
  }

  /** The entries that no longer match their seals. */
  public Listing<AuditEntry> altered(Caller caller) {
    List<AuditEntry> altered = new ArrayList<>();
    search(caller, AuditQuery.matching(""))
        .rows()
        .forEach(
            entry -> {
              if (!entry.isIntact()) {
                altered.add(entry);
              }
            });
    return COLUMNS.list(altered);
  }
}
