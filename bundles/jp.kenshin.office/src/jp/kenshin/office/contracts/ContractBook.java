package jp.kenshin.office.contracts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.core.Transaction;

/** Reads and changes contracts inside a transaction that another use case began. */
public final class ContractBook {
  private static final int CHUNK = 500;

  private final Transaction tx;
  private final Caller caller;
  private final ContractStore store;

  public ContractBook(Transaction tx, Caller caller) {
    this.tx = tx;
    this.caller = caller;
    this.store = tx.store(ContractStore.class);
  }

  public Optional<Contract> find(String id) {
    return Optional.ofNullable(store.find(List.of(id)).get(id));
  }

  public Contract require(String id) {
    return find(id)
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} はありません。contracts で契約番号を確かめてください",
                    "There is no contract {0}; the command contracts lists them", id));
  }

  /** The terms of a contract's tariff set, or a refusal if that is not installed. */
  public TariffSet tariffOf(Contract contract) {
    return tx.sets().require(contract.set()).tariff();
  }

  /** Visits every contract, a chunk at a time, in the order of their ids. */
  public void forEachChunk(Consumer<List<Contract>> visitor) {
    for (List<Contract> chunk = store.after("", CHUNK);
        !chunk.isEmpty();
        chunk = store.after(chunk.get(chunk.size() - 1).id(), CHUNK)) {
      visitor.accept(chunk);
    }
  }

  /** A contract made from a row of the contracts file, not yet checked or stored. */
  public Contract draft(Values row) {
    return new ContractRow(row, Set.of()).create(tx.plans());
  }

  /** Refuses what cannot be stored, and returns the lesser findings. */
  public List<Finding> check(Contract contract) {
    List<Finding> findings = new ContractRules(tx.plans()).check(contract);
    ContractRules.refuseOverlap(contract, store.at(List.of(contract.supplyPoint())));
    return findings;
  }

  /** Checks and stores a new or changed contract, and returns it as stored. */
  public Contract save(Contract contract) {
    if (contract.revision() == 0 && find(contract.id()).isPresent()) {
      throw ContractFields.ID.refuse(
          Text.of(
              "契約番号 {0} はすでに使われています",
              "the contract {0} exists already; choose another id", contract.id()));
    }
    check(contract);
    store.save(List.of(contract), caller.user(), 0);
    return require(contract.id());
  }

  /** Stores a correction given as a full row, as a form gives it. */
  Contract correct(String id, int revision, Values row, Set<String> columns) {
    Contract known = require(id);
    if (known.revision() != revision) {
      throw new Conflict(null);
    }
    Contract next = new ContractRow(row, columns).applyTo(known, tx.plans());
    return next.equals(known) ? known : save(next);
  }
}
