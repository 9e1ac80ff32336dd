package jp.kenshin.office.suspensions;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;

/**
 * A notice that was neither carried out nor withdrawn. One for a debt lapses by itself once all
 * that was overdue on its day is paid.
 */
public record PendingNotice(Taken taken, Ground ground) {
  /** Oldest first. */
  public static List<PendingNotice> all(Dossier dossier) {
    int closed =
        dossier.last(StartSuspension.NAME, WithdrawNotice.NAME).map(Taken::number).orElse(0);
    return dossier.standing(GiveNotice.NAME).stream()
        .filter(taken -> taken.number() > closed)
        .map(taken -> new PendingNotice(taken, Suspension.ground(dossier, taken.values())))
        .filter(
            notice ->
                !notice.ground.needsOverdueDebt()
                    || !debts(dossier.account(), notice.ground, notice.taken.day()).isEmpty())
        .toList();
  }

  static Optional<PendingNotice> on(Dossier dossier, Ground ground) {
    return all(dossier).stream().filter(notice -> notice.ground.equals(ground)).findFirst();
  }

  /** The open debts of the kind that a ground is about, which were overdue on a day. */
  static List<Debt> debts(Account account, Ground ground, LocalDate day) {
    boolean ofBills = ground.cause() != Ground.Cause.OTHER_DEBT;
    return account.overdue(day).stream()
        .filter(
            debt ->
                ofBills
                    == (debt.entry().effect().isBilling()
                        || debt.entry().kind().equals(EntryKind.OPENING_BILL)))
        .toList();
  }

  /** The day from which the notice says that supply may stop. */
  public LocalDate stopDay() {
    return taken.values().date(StepFields.ON);
  }

  public boolean hasMatured(LocalDate day) {
    return !day.isBefore(stopDay());
  }
}
