package jp.kenshin.office.control;

import jp.kenshin.office.listing.Rows;

/** The audit trail. Nothing can be changed in it or taken out. */
public interface AuditStore {
  void add(AuditEntry entry);

  /** The newest first. */
  Rows<AuditEntry> search(AuditQuery query);
}
