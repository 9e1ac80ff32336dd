package jp.kenshin.store.internal.bank;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.bank.Incoming;
import jp.kenshin.office.bank.IncomingStore;
import jp.kenshin.office.bank.Transfer;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** One row for each notice of a transfer. */
record IncomingTable(Sql sql) implements IncomingStore {
  private static final String COLUMNS =
      "transfer_no, account, reference, received, amount, payer_code, payer_name, origin, message,"
          + " cancellation, state, shares, remark, by_hand";
  private static final String SELECT = "SELECT " + COLUMNS + " FROM bank_transfer WHERE ";

  @Override
  public boolean has(String fingerprint) {
    return sql.number("SELECT COUNT(*) FROM bank_transfer WHERE fingerprint = ?", fingerprint) > 0;
  }

  @Override
  public void add(Incoming incoming, String fingerprint, long importId) {
    Transfer transfer = incoming.transfer();
    sql.update(
        "INSERT INTO bank_transfer ("
            + COLUMNS
            + ", fingerprint, import_id)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        incoming.number(),
        transfer.account(),
        transfer.reference(),
        transfer.day(),
        transfer.amount(),
        transfer.payerCode(),
        transfer.payerName(),
        transfer.origin(),
        transfer.message(),
        transfer.isCancellation(),
        incoming.state(),
        pack(incoming.shares()),
        incoming.remark(),
        incoming.isByHand(),
        fingerprint,
        importId);
  }

  @Override
  public void update(Incoming incoming) {
    sql.update(
        "UPDATE bank_transfer SET state = ?, shares = ?, remark = ?, by_hand = ? WHERE transfer_no = ?",
        incoming.state(),
        pack(incoming.shares()),
        incoming.remark(),
        incoming.isByHand(),
        incoming.number());
  }

  @Override
  public Optional<Incoming> find(long number) {
    return sql.first(SELECT + "transfer_no = ?", IncomingTable::read, number);
  }

  @Override
  public List<Incoming> like(Transfer transfer) {
    return sql.list(
        SELECT + "payer_name = ? AND amount = ? ORDER BY transfer_no",
        IncomingTable::read,
        transfer.payerName(),
        transfer.amount());
  }

  @Override
  public List<Incoming> matchedByHand(String payerName) {
    return sql.list(
        SELECT + "payer_name = ? AND by_hand AND shares <> '' ORDER BY transfer_no",
        IncomingTable::read,
        payerName);
  }

  @Override
  public Rows<Incoming> waiting() {
    return sql.rows(
        COLUMNS, "bank_transfer WHERE state = 'waiting'", "transfer_no", IncomingTable::read);
  }

  @Override
  public Rows<Incoming> received(Days days) {
    return sql.rows(
        COLUMNS,
        "bank_transfer WHERE received BETWEEN ? AND ?",
        "received, transfer_no",
        IncomingTable::read,
        days.first(),
        days.last());
  }

  private static Incoming read(Row row) throws SQLException {
    return new Incoming(
        row.number(),
        new Transfer(
            row.text(),
            row.text(),
            row.date(),
            row.yen(),
            row.text(),
            row.text(),
            row.text(),
            row.text(),
            row.yes()),
        row.coded(Incoming.State.class),
        shares(row.text()),
        row.words(),
        row.yes());
  }

  private static String pack(List<Incoming.Share> shares) {
    List<String> parts = new ArrayList<>();
    for (Incoming.Share share : shares) {
      Collections.addAll(
          parts,
          share.contractId(),
          Integer.toString(share.entry()),
          Long.toString(share.amount().value()));
    }
    return Packing.pack(parts);
  }

  private static List<Incoming.Share> shares(String packed) {
    List<Incoming.Share> shares = new ArrayList<>();
    for (Iterator<String> parts = Packing.unpack(packed).iterator(); parts.hasNext(); ) {
      shares.add(
          new Incoming.Share(
              parts.next(), Integer.parseInt(parts.next()), Yen.of(Long.parseLong(parts.next()))));
    }
    return shares;
  }
}
