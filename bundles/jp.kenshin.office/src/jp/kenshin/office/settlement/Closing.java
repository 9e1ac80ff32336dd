package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.deposits.Deposit;
import jp.kenshin.office.deposits.ReturnDeposit;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.lifecycle.EndContract;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Trail;

/** Posts what ending a contract brings with it. A settlement and a quote both do just this. */
final class Closing {
  private final Dossier dossier;
  private final Trail trail;

  Closing(Dossier dossier, Trail trail) {
    this.dossier = dossier;
    this.trail = trail;
  }

  /** What a clerk may add to a settlement under a tariff set. */
  static List<Field> fields(TariffSet tariff) {
    SettlementTerms terms = tariff.workflows().settlement();
    return Stream.of(
            terms.closingFields(), terms.reductionFields(), new ReturnDeposit().declaredBy(tariff))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** How the contract ends. An import can clear the end of one that was settled. */
  static Ending ending(Dossier dossier) {
    return EndContract.recorded(dossier)
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} に終了日がありません。import contracts で終了日を戻すか、step reverse で精算を取り消してください",
                    "The contract {0} has no end day; put it back with import contracts, or undo the settlement with step reverse",
                    dossier.id()));
  }

  /**
   * Charges what the terms ask, and uses up the deposit.
   *
   * @param day the day of the settlement, up to which a deposit bears interest
   * @return the terms' notes
   */
  List<Text> post(ContractHistory history, Ending recorded, Values given, LocalDate day) {
    Ruling ruling = ruling(dossier, history, recorded, given);
    Optional<Clause> atOnce = dossier.terms().settlement().debtsFallDue(recorded.reason());
    LocalDate due = atOnce.isPresent() ? dossier.today() : dossier.dueDate();
    trail.charge(ruling, due);
    useDeposit(Deposit.interestUntil(given, day));
    atOnce.ifPresent(clause -> EndContract.fallDue(dossier, trail, clause, due));
    dateTheRest(due);
    return ruling.notes();
  }

  /** What the terms ask for the end, and for any reductions that were left unsettled. */
  static Ruling ruling(Dossier dossier, ContractHistory history, Ending recorded, Values given) {
    if (recorded.day().equals(history.start())) {
      // Supply never began, so there was nothing to leave.
      return Ruling.NOTHING;
    }
    SettlementTerms terms = dossier.terms().settlement();
    Ending ending =
        new Ending(
            recorded.noticed(),
            recorded.day(),
            recorded.reason(),
            recorded.isAgreed(),
            recorded.given().with(given));
    Ruling ruling = Ruling.NOTHING;
    for (LocalDate reduced : SettleReduction.pending(dossier, history)) {
      ruling = ruling.and(terms.reduction(history, reduced, ending.given()));
    }
    return ruling.and(terms.closing(history, ending));
  }

  private void useDeposit(LocalDate interestUntil) {
    Yen held = dossier.account().deposit();
    if (!held.isPositive()) {
      return;
    }
    Deposit deposit = new Deposit(dossier, trail);
    Yen left = deposit.release(held, interestUntil);
    // Clearing an overdue debt brings late interest, which the deposit must cover as well.
    for (Yen owed = Statement.owedWithInterest(dossier);
        owed.isPositive() && left.isPositive();
        owed = Statement.owedWithInterest(dossier)) {
      Yen used = left.min(owed);
      deposit.setOff(used);
      left = left.minus(used);
    }
    if (left.isPositive()) {
      deposit.giveBack(left);
    }
  }

  /** No further invoice will come to give interest and fees their due date. */
  private void dateTheRest(LocalDate due) {
    Memo why =
        Memo.of(Text.of("精算による支払期日", "Due date set by the settlement"), Text.plain(due.toString()));
    for (Debt debt : dossier.account().debts()) {
      if (debt.due() == null) {
        trail.track(dossier.accounts().bringForward(debt, due, why));
      }
    }
  }
}
