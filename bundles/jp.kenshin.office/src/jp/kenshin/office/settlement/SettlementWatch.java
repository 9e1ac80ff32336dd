package jp.kenshin.office.settlement;

import java.util.List;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.BillingStep;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.lifecycle.EndContract;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import org.osgi.service.component.annotations.Component;

/** Notices when a corrected bill changes the charges of a settlement that was already made. */
@Component
public final class SettlementWatch implements BillingStep {
  /** The history's remark that a settlement is out of date. */
  public static final String OUTDATED = "settlement outdated";

  @Override
  public void afterIssue(Transaction tx, Caller caller, List<Invoice> issued) {
    // A contract is settled only after its last bill.
  }

  @Override
  public void afterCorrection(Transaction tx, Caller caller, List<Invoice> corrected) {
    for (Contract contract :
        tx.store(ContractStore.class)
            .find(corrected.stream().map(Invoice::contractId).toList())
            .values()) {
      if (contract.end() != null) {
        Dossier dossier = new Dossier(tx, caller, contract.id());
        dossier.last(Dossier.SETTLEMENT).ifPresent(settled -> check(dossier, settled));
      }
    }
  }

  private static void check(Dossier dossier, Taken settled) {
    Yen charged =
        Statement.of(dossier, settled).posted().stream()
            .filter(entry -> entry.effect() == Effect.CHARGE)
            .map(Entry::amount)
            .reduce(Yen.ZERO, Yen::plus);
    Trail trail = new Trail(dossier);
    Yen now =
        new Closing(dossier, trail)
            .ruling(
                dossier.history(), EndContract.recorded(dossier).orElseThrow(), settled.values())
            .total();
    if (!now.equals(charged)) {
      Text why =
          Text.of(
              "請求の訂正により、精算の額は {0} 円から {1} 円になります。手続 {2} を取り消して精算し直してください",
              "After a corrected bill, the closing charges would be {1} yen, not {0}; reverse step {2} and settle again",
              charged,
              now,
              settled.number());
      trail.record(OUTDATED, Values.NONE, why);
    }
  }
}
