package jp.kenshin.office.settlement;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.BillingStep;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import org.osgi.service.component.annotations.Component;

/** Notices when a corrected bill changes what a settlement, or that of a reduction, charged. */
@Component
public final class SettlementWatch implements BillingStep {
  /** The history's remark that a settlement is out of date. */
  public static final String OUTDATED = "settlement outdated";

  /** A step whose charges the bills no longer give, and what to do about it. */
  public record Outdated(Taken taken, Text why) {}

  /** The standing settlements that would come out otherwise today, oldest first. */
  public static List<Outdated> outdated(Dossier dossier) {
    return dossier.standing(SettleReduction.NAME, Dossier.SETTLEMENT).stream()
        .flatMap(taken -> difference(dossier, taken).map(why -> new Outdated(taken, why)).stream())
        .toList();
  }

  @Override
  public void afterIssue(Transaction tx, Caller caller, List<Invoice> issued) {
    // Only days that are billed already are ever settled.
  }

  @Override
  public void afterCorrection(Transaction tx, Caller caller, List<Invoice> corrected) {
    for (Contract contract :
        tx.store(ContractStore.class)
            .find(corrected.stream().map(Invoice::contractId).toList())
            .values()) {
      if (contract.end() != null || contract.versions().size() > 1) {
        remark(new Dossier(tx, caller, contract.id()));
      }
    }
  }

  @Override
  public void afterCancellation(Transaction tx, Caller caller, List<Invoice> cancelled) {
    afterCorrection(tx, caller, cancelled);
  }

  private static void remark(Dossier dossier) {
    for (Outdated one : outdated(dossier)) {
      if (dossier.find(OUTDATED, remark -> remark.summary().equals(one.why())).isEmpty()) {
        new Trail(dossier).record(OUTDATED, Values.NONE, one.why());
      }
    }
  }

  /** What the terms refuse here is for a clerk, and must not stop the other contracts' bills. */
  private static Optional<Text> difference(Dossier dossier, Taken taken) {
    Yen charged = dossier.charged(taken);
    try {
      Yen now = ruling(dossier, taken).total();
      return now.equals(charged)
          ? Optional.empty()
          : Optional.of(
              Text.of(
                  "請求の訂正により、精算の額は {0} 円から {1} 円になります。手続 {2} を取り消して精算し直してください",
                  "After a corrected bill, the charges would be {1} yen, not {0}; reverse step {2} and settle again",
                  charged,
                  now,
                  taken.number()));
    } catch (Refusal refusal) {
      return Optional.of(
          Text.of(
              "請求が訂正されました。手続 {0} を取り消して精算し直してください。{1}",
              "A bill was corrected; reverse step {0} and settle again. {1}",
              taken.number(),
              refusal.reason()));
    }
  }

  private static Ruling ruling(Dossier dossier, Taken taken) {
    Values given = taken.values();
    return taken.step().equals(Dossier.SETTLEMENT)
        ? Closing.ruling(dossier, dossier.history(), Closing.ending(dossier), given)
        : dossier
            .terms()
            .settlement()
            .reduction(dossier.history(), given.date(StepFields.ON), given);
  }
}
