package jp.kenshin.store.internal.contracts;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractRevision;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.contracts.ContractSummary;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Session;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** Contracts and their revisions. */
record ContractTables(Session session) implements ContractStore {
  private static final String COLUMNS =
      "SELECT c.contract_id, c.customer_id, c.supply_point, c.start_day, c.end_day, c.ended_by_notice, c.revision FROM contract c";

  private record Dated(String contractId, int revision, ContractVersion version) {}

  @Override
  public Map<String, Contract> find(Collection<String> ids) {
    return withVersions(
            sql().forKeys(COLUMNS + " WHERE contract_id = {key}", ids, ContractTables::bare))
        .stream()
        .collect(Collectors.toMap(Contract::id, contract -> contract));
  }

  @Override
  public List<Contract> at(Collection<SupplyPoint> points) {
    return withVersions(
        sql()
            .forKeys(
                COLUMNS + " WHERE supply_point = {key} ORDER BY start_day",
                numbers(points),
                ContractTables::bare));
  }

  @Override
  public Map<SupplyPoint, Long> countAt(Collection<SupplyPoint> points) {
    return sql()
        .forKeys(
            "SELECT supply_point FROM contract WHERE supply_point = {key}",
            numbers(points),
            row -> new SupplyPoint(row.text()))
        .stream()
        .collect(Collectors.groupingBy(point -> point, Collectors.counting()));
  }

  @Override
  public List<Contract> ofCustomer(String customerId) {
    return withVersions(
        sql()
            .list(
                COLUMNS + " WHERE customer_id = ? ORDER BY contract_id",
                ContractTables::bare,
                customerId));
  }

  @Override
  public List<Contract> after(String id, int limit) {
    return withVersions(
        sql()
            .list(
                COLUMNS + " WHERE contract_id > ? ORDER BY contract_id LIMIT ?",
                ContractTables::bare,
                id,
                limit));
  }

  @Override
  public List<Contract> between(String after, @Nullable String last) {
    return last == null
        ? after(after, Integer.MAX_VALUE)
        : withVersions(
            sql()
                .list(
                    COLUMNS + " WHERE contract_id > ? AND contract_id <= ? ORDER BY contract_id",
                    ContractTables::bare,
                    after,
                    last));
  }

  @Override
  public List<String> everyNthId(int step) {
    List<String> ids = new ArrayList<>();
    Optional<String> next = Optional.of("");
    while (next.isPresent()) {
      next =
          sql()
              .first(
                  "SELECT contract_id FROM contract WHERE contract_id > ? ORDER BY contract_id LIMIT 1 OFFSET ?",
                  Row::text,
                  next.get(),
                  step - 1);
      next.ifPresent(ids::add);
    }
    return ids;
  }

  @Override
  public long count() {
    return sql().number("SELECT COUNT(*) FROM contract");
  }

  @Override
  public Rows<ContractSummary> search(String key) {
    return key.isEmpty()
        ? Summaries.where(sql(), "TRUE")
        : Summaries.where(sql(), "POSITION(? IN search_key) > 0", key);
  }

  @Override
  public void save(List<Contract> contracts, String user, long importId) {
    NewContracts.insert(
        sql(), contracts.stream().filter(one -> one.revision() == 0).toList(), user, importId);
    List<Contract> revised = contracts.stream().filter(one -> one.revision() > 0).toList();
    if (revised.isEmpty()) {
      return;
    }
    session.change(
        manager -> {
          for (Contract contract : revised) {
            manager.find(ContractEntity.class, contract.id()).revise(contract);
            for (int place = 0; place < contract.versions().size(); place++) {
              manager.persist(VersionEntity.of(contract, place, user, importId));
            }
          }
        });
  }

  @Override
  public List<ContractRevision> revisions(String id) {
    Map<Integer, ContractRevision> revisions = new TreeMap<>();
    for (ContractRevision one :
        sql()
            .list(
                "SELECT revision, saved_by, saved_at, import_id, end_day, effective, fields FROM contract_version WHERE contract_id = ? ORDER BY revision, place",
                row ->
                    new ContractRevision(
                        row.integer(),
                        row.text(),
                        row.instant(),
                        row.number(),
                        row.dateOrNull(),
                        new ArrayList<>(List.of(new ContractVersion(row.date(), row.values())))),
                id)) {
      ContractRevision first = revisions.putIfAbsent(one.revision(), one);
      if (first != null) {
        first.versions().addAll(one.versions());
      }
    }
    return List.copyOf(revisions.values());
  }

  private Sql sql() {
    return session.sql();
  }

  private List<Contract> withVersions(List<Contract> bare) {
    Map<String, List<Dated>> versions =
        sql()
            .forKeys(
                "SELECT contract_id, revision, effective, fields FROM contract_version WHERE contract_id = {key} ORDER BY contract_id, revision, place",
                bare.stream().map(Contract::id).toList(),
                row ->
                    new Dated(
                        row.text(), row.integer(), new ContractVersion(row.date(), row.values())))
            .stream()
            .collect(Collectors.groupingBy(Dated::contractId));
    return bare.stream()
        .map(
            contract ->
                contract.withVersions(
                    versions.getOrDefault(contract.id(), List.of()).stream()
                        .filter(dated -> dated.revision() == contract.revision())
                        .map(Dated::version)
                        .toList()))
        .toList();
  }

  private static Contract bare(Row row) throws SQLException {
    return new Contract(
        row.text(),
        row.text(),
        new SupplyPoint(row.text()),
        row.date(),
        row.dateOrNull(),
        row.yes(),
        List.of(),
        row.integer());
  }

  private static List<String> numbers(Collection<SupplyPoint> points) {
    return points.stream().map(SupplyPoint::number).toList();
  }
}
