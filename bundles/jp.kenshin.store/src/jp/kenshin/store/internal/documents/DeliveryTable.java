package jp.kenshin.store.internal.documents;

import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.office.mail.Delivery;
import jp.kenshin.office.mail.DeliveryStore;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** One row for each attempt to send a document. */
record DeliveryTable(Sql sql) implements DeliveryStore {
  private static final String COLUMNS =
      "document_no, attempt, edition, contract_id, address, state, attempted_at, sent_by, detail";
  private static final String NEWEST_FIRST = "attempted_at DESC, document_no, attempt DESC";

  @Override
  public Map<String, Delivery> latest(Collection<String> documents) {
    Map<String, Delivery> latest = new HashMap<>();
    sql.forKeys(
            "SELECT " + COLUMNS + " FROM mail_delivery WHERE document_no = {key} ORDER BY attempt",
            documents,
            DeliveryTable::read)
        .forEach(delivery -> latest.put(delivery.document(), delivery));
    return latest;
  }

  @Override
  public void begin(Delivery delivery) {
    sql.update(
        "INSERT INTO mail_delivery (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        delivery.document(),
        delivery.attempt(),
        delivery.edition(),
        delivery.contractId(),
        delivery.address(),
        delivery.state(),
        delivery.at(),
        delivery.user(),
        delivery.detail());
  }

  @Override
  public void end(Delivery delivery) {
    sql.update(
        "UPDATE mail_delivery SET state = ?, detail = ? WHERE document_no = ? AND attempt = ?",
        delivery.state(),
        delivery.detail(),
        delivery.document(),
        delivery.attempt());
  }

  @Override
  public Rows<Delivery> list(@Nullable String contractId) {
    return contractId == null
        ? sql.rows(COLUMNS, "mail_delivery", NEWEST_FIRST, DeliveryTable::read)
        : sql.rows(
            COLUMNS,
            "mail_delivery WHERE contract_id = ?",
            NEWEST_FIRST,
            DeliveryTable::read,
            contractId);
  }

  @Override
  public Rows<Delivery> unsettled() {
    return sql.rows(
        COLUMNS,
        "mail_delivery d WHERE state IN ('failed', 'uncertain') AND NOT EXISTS (SELECT 1 FROM"
            + " mail_delivery later WHERE later.document_no = d.document_no AND later.attempt > d.attempt)",
        NEWEST_FIRST,
        DeliveryTable::read);
  }

  private static Delivery read(Row row) throws SQLException {
    return new Delivery(
        row.text(),
        row.integer(),
        row.integer(),
        row.text(),
        row.text(),
        row.coded(Delivery.State.class),
        row.instant(),
        row.text(),
        row.text());
  }
}
