package jp.kenshin.office.contracts;

import java.util.Collection;
import java.util.List;
import jp.kenshin.kernel.rating.SupplyEvent;

/** Keeps contracts' events. A withdrawn one stays stored, and is no longer returned. */
public interface EventStore {
  /** Oldest first. */
  List<ContractEvent> of(Collection<String> contractIds);

  ContractEvent add(String contractId, SupplyEvent event, String user);

  /** Withdraws an event. To change one, withdraw it and add another. */
  void withdraw(ContractEvent event, String user);

  default List<ContractEvent> of(String contractId) {
    return of(List.of(contractId));
  }
}
