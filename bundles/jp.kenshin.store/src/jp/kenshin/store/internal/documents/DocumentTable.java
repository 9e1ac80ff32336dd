package jp.kenshin.store.internal.documents;

import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.office.documents.DocumentStore;
import jp.kenshin.office.documents.Filed;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** One row for each edition of a document. */
record DocumentTable(Sql sql) implements DocumentStore {
  private static final String SELECT = "SELECT contract_id, edition, body FROM filed_document";

  @Override
  public Map<String, Filed> latest(Collection<String> numbers) {
    Map<String, Filed> latest = new HashMap<>();
    sql.forKeys(
            SELECT + " WHERE document_no = {key} ORDER BY edition", numbers, DocumentTable::read)
        .forEach(filed -> latest.put(filed.number(), filed));
    return latest;
  }

  @Override
  public Optional<Filed> find(String number, int edition) {
    return sql.first(
        SELECT + " WHERE document_no = ? AND edition = ?", DocumentTable::read, number, edition);
  }

  @Override
  public void add(List<Filed> documents) {
    sql.batch(
        "INSERT INTO filed_document (document_no, edition, contract_id, issued, title, body)"
            + " VALUES (?, ?, ?, ?, ?, ?)",
        documents,
        filed ->
            Sql.row(
                filed.number(),
                filed.edition(),
                filed.contractId(),
                filed.document().issued(),
                filed.document().title(),
                DocumentWriter.pack(filed.document())));
  }

  @Override
  public Rows<Summary> list(@Nullable String contractId) {
    String columns = "document_no, edition, contract_id, issued, title";
    String order = "issued DESC, document_no, edition DESC";
    Sql.Reader<Summary> reader =
        row -> new Summary(row.text(), row.integer(), row.text(), row.date(), row.words());
    return contractId == null
        ? sql.rows(columns, "filed_document", order, reader)
        : sql.rows(columns, "filed_document WHERE contract_id = ?", order, reader, contractId);
  }

  private static Filed read(Row row) throws SQLException {
    return new Filed(row.text(), row.integer(), DocumentReader.unpack(row.bytes()));
  }
}
