package jp.kenshin.store.internal.ledger;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jp.kenshin.office.ledger.TaxedMarks;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Marks are few and pass, so they are rows of the settings, which needs no new format. */
record TaxedMarkRows(Sql sql) implements TaxedMarks {
  private static final String PREFIX = "ledger.taxed.";
  private static final String DELETE = "DELETE FROM setting WHERE name = ?";

  @Override
  public void mark(String contractId) {
    sql.update(DELETE, PREFIX + contractId);
    sql.update("INSERT INTO setting (name, content) VALUES (?, 'yes')", PREFIX + contractId);
  }

  @Override
  public Set<String> take(Collection<String> contractIds) {
    SortedSet<String> names = new TreeSet<>();
    contractIds.forEach(id -> names.add(PREFIX + id));
    List<String> found = names.isEmpty() ? List.of() : find(names);
    found.forEach(name -> sql.update(DELETE, name));
    return found.stream().map(name -> name.substring(PREFIX.length())).collect(Collectors.toSet());
  }

  /** One query either way. H2 would be asked key by key, but it sorts as Java does. */
  private List<String> find(SortedSet<String> names) {
    if (sql.dialect() == Dialect.POSTGRESQL) {
      return sql.forKeys("SELECT name FROM setting WHERE name = {key}", names, Row::text);
    }
    String range = "SELECT name FROM setting WHERE name BETWEEN ? AND ?";
    return sql.list(range, Row::text, names.first(), names.last()).stream()
        .filter(names::contains)
        .toList();
  }
}
