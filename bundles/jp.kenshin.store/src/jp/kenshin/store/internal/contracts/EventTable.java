package jp.kenshin.store.internal.contracts;

import java.util.Collection;
import java.util.List;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.office.contracts.ContractEvent;
import jp.kenshin.office.contracts.EventStore;
import jp.kenshin.store.internal.jdbc.Session;

/** Contracts' events. */
record EventTable(Session session) implements EventStore {
  @Override
  public List<ContractEvent> of(Collection<String> contractIds) {
    return session
        .sql()
        .forKeys(
            "SELECT contract_id, event_no, event_type, first_day, last_day, fields FROM contract_event"
                + " WHERE contract_id = {key} AND withdrawn_by IS NULL ORDER BY first_day, event_no",
            contractIds,
            row ->
                new ContractEvent(
                    row.text(),
                    row.integer(),
                    new SupplyEvent(row.text(), row.date(), row.dateOrNull(), row.values())));
  }

  @Override
  public ContractEvent add(String contractId, SupplyEvent event, String user) {
    long last =
        session
            .sql()
            .number("SELECT MAX(event_no) FROM contract_event WHERE contract_id = ?", contractId);
    ContractEvent added = new ContractEvent(contractId, (int) last + 1, event);
    session.change(manager -> manager.persist(EventEntity.of(added, user)));
    return added;
  }

  @Override
  public void withdraw(ContractEvent event, String user) {
    session.change(
        manager ->
            manager
                .createQuery(
                    "SELECT e FROM EventEntity e WHERE e.contractId = :contract AND e.number = :number",
                    EventEntity.class)
                .setParameter("contract", event.contractId())
                .setParameter("number", event.number())
                .getSingleResult()
                .withdraw(user));
  }
}
