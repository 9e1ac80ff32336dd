package jp.kenshin.office.books;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.ledger.LedgerAccount;
import org.eclipse.jdt.annotation.Nullable;

/** One account's line of a trial balance (試算表). Balances are positive on the debit side. */
public record TrialBalance(@Nullable LedgerAccount account, Yen opening, Yen debit, Yen credit) {
  public Yen closing() {
    return opening.plus(debit).minus(credit);
  }

  /** A line for each account that was used, and last one without an account for the totals. */
  static List<TrialBalance> of(List<Turnover> throughLastDay, LocalDate firstDay) {
    Map<LedgerAccount, TrialBalance> lines = new EnumMap<>(LedgerAccount.class);
    for (Turnover sum : throughLastDay) {
      boolean earlier = sum.date().isBefore(firstDay);
      debit(lines, sum.kind().effect().side(), sum.amount(), earlier);
      debit(lines, sum.kind().counter(), sum.net().negate(), earlier);
      debit(lines, LedgerAccount.TAX, sum.tax().negate(), earlier);
    }
    List<TrialBalance> all = new ArrayList<>(lines.values());
    all.add(
        all.stream()
            .reduce(new TrialBalance(null, Yen.ZERO, Yen.ZERO, Yen.ZERO), TrialBalance::plus));
    return all;
  }

  private static void debit(
      Map<LedgerAccount, TrialBalance> lines, LedgerAccount account, Yen sum, boolean earlier) {
    if (!sum.isZero()) {
      TrialBalance line =
          earlier
              ? new TrialBalance(account, sum, Yen.ZERO, Yen.ZERO)
              : new TrialBalance(account, Yen.ZERO, sum.max(Yen.ZERO), sum.negate().max(Yen.ZERO));
      lines.merge(account, line, TrialBalance::plus);
    }
  }

  private TrialBalance plus(TrialBalance other) {
    return new TrialBalance(
        account, opening.plus(other.opening), debit.plus(other.debit), credit.plus(other.credit));
  }
}
