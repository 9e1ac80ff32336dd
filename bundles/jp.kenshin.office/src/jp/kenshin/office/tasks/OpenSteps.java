package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepStore;
import jp.kenshin.office.steps.Taken;

/** Finds the steps that are waiting for the next, and their contracts. */
record OpenSteps(Transaction tx, Caller caller) {
  LocalDate today() {
    return caller.today();
  }

  Dossier dossier(String id) {
    return new Dossier(tx, caller, id);
  }

  List<Taken> open(String step, String... closedBy) {
    return tx.store(StepStore.class).open(step, closedBy);
  }

  List<Dossier> dossiers(List<Taken> steps) {
    return steps.stream()
        .map(Taken::contractId)
        .distinct()
        .flatMap(id -> inService(id).stream())
        .toList();
  }

  /** No step can be taken under a tariff set that was removed; its held bills say so. */
  Optional<Dossier> inService(String id) {
    Dossier dossier = dossier(id);
    return dossier
        .findContract()
        .flatMap(contract -> tx.sets().find(contract.set()))
        .map(set -> dossier);
  }
}
