package jp.kenshin.store.internal.contracts;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.contracts.SearchKey;
import jp.kenshin.store.internal.jdbc.Sql;

/** Inserts contracts in JDBC batches: as entities, a large portfolio takes three times as long. */
final class NewContracts {
  private record Placed(Contract contract, int place) {}

  private NewContracts() {}

  static void insert(Sql sql, List<Contract> contracts, String user, long importId) {
    sql.batch(
        "INSERT INTO contract (contract_id, customer_id, supply_point, start_day, end_day, ended_by_notice, revision,"
            + " customer_name, plan_id, area, reading_day, payment, search_key) VALUES (?, ?, ?, ?, ?, ?, 1, ?, ?, ?, ?, ?, ?)",
        contracts,
        one ->
            Sql.row(
                one.id(),
                one.customerId(),
                one.supplyPoint().number(),
                one.start(),
                one.end(),
                one.endedByNotice(),
                one.latest().customerName(),
                one.latest().plan().toString(),
                one.area(),
                (int) one.latest().values().integer(ContractFields.READING_DAY),
                one.latest().payment(),
                SearchKey.of(one)));
    Instant now = Instant.now();
    sql.batch(
        "INSERT INTO contract_version (contract_id, revision, place, effective, fields, end_day, saved_by, saved_at, import_id)"
            + " VALUES (?, 1, ?, ?, ?, ?, ?, ?, ?)",
        contracts.stream()
            .flatMap(
                one ->
                    IntStream.range(0, one.versions().size())
                        .mapToObj(place -> new Placed(one, place)))
            .toList(),
        placed -> {
          ContractVersion version = placed.contract().versions().get(placed.place());
          return Sql.row(
              placed.contract().id(),
              placed.place(),
              version.effective(),
              version.values(),
              placed.contract().end(),
              user,
              now,
              importId);
        });
  }
}
