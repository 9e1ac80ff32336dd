package jp.kenshin.store.internal.control;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.office.control.AuditEntry;
import jp.kenshin.office.control.AuditQuery;
import jp.kenshin.office.control.AuditStore;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** The audit trail, in the order of real time. */
record AuditTable(Sql sql) implements AuditStore {
  private static final String COLUMNS =
      "at_micros, tiebreak, business_day, user_name, action_name, subject, detail, result, approver, seal";
  private static final long MICROS_A_SECOND = 1_000_000;

  @Override
  public void add(AuditEntry entry) {
    sql.update(
        "INSERT INTO audit_entry (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        micros(entry.at()),
        entry.tiebreak(),
        entry.businessDate(),
        entry.user(),
        entry.action(),
        entry.subject(),
        entry.detail(),
        entry.result(),
        entry.approver(),
        entry.seal());
  }

  @Override
  public Rows<AuditEntry> search(AuditQuery query) {
    StringBuilder source = new StringBuilder("audit_entry WHERE TRUE");
    List<Object> parameters = new ArrayList<>();
    BiConsumer<String, @Nullable Object> narrow =
        (condition, value) -> {
          if (value != null && !value.equals("")) {
            source.append(" AND ").append(condition);
            parameters.add(value);
          }
        };
    for (String word : query.words().split("(?U)\\s+")) {
      narrow.accept(
          "POSITION(LOWER(?) IN LOWER(CONCAT_WS(' ', user_name, action_name, subject, detail, approver))) > 0",
          word);
    }
    LocalDate from = query.from();
    LocalDate to = query.to();
    narrow.accept("LOWER(user_name) = LOWER(?)", query.user());
    narrow.accept("POSITION(? IN action_name) = 1", query.action());
    narrow.accept("at_micros >= ?", from == null ? null : Long.valueOf(startOf(from)));
    narrow.accept("at_micros < ?", to == null ? null : Long.valueOf(startOf(to.plusDays(1))));
    narrow.accept("business_day = ?", query.businessDate());
    return sql.rows(
        COLUMNS,
        source.toString(),
        "at_micros DESC, tiebreak DESC",
        AuditTable::read,
        parameters.toArray());
  }

  private static long startOf(LocalDate day) {
    return micros(day.atStartOfDay(JapanCalendar.ZONE).toInstant());
  }

  private static long micros(Instant moment) {
    return moment.getEpochSecond() * MICROS_A_SECOND + moment.getNano() / 1000;
  }

  private static AuditEntry read(Row row) throws SQLException {
    return new AuditEntry(
        Instant.EPOCH.plus(row.number(), ChronoUnit.MICROS),
        row.number(),
        row.date(),
        row.text(),
        row.text(),
        row.text(),
        row.text(),
        row.coded(AuditEntry.Result.class),
        row.text(),
        row.text());
  }
}
