package jp.kenshin.office.receivables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** One-off charges, credits and fees, and the writing off of debts. */
@Component(service = Charges.class)
public final class Charges {
  private static final Text NO_NEXT_INVOICE =
      Text.of(
          "この契約は終了しています。次の請求書がなければ、支払期日は精算（settle）で決まります",
          "This contract has ended; if no invoice follows, the charge falls due only with settle");

  private final Office office;

  @Activate
  public Charges(@Reference Office office) {
    this.office = office;
  }

  /** Without a due date, the charge falls due with the next invoice. */
  public Outcome charge(
      Caller caller,
      String contractId,
      OneOff charge,
      LedgerAccount income,
      @Nullable LocalDate due) {
    if (!OneOff.INCOME.contains(income)) {
      throw Refusal.of("勘定科目 {0} には計上できません", "A charge cannot be booked to {0}", income);
    }
    if (due != null && due.isBefore(caller.today())) {
      throw Refusal.of(
          "支払期日 {0} は業務日付 {1} 以降にしてください",
          "The due date {0} must be on or after the business date {1}", due, caller.today());
    }
    return office.write(
        caller,
        Action.of("charge add", contractId).detailed(charge.amount().toString()),
        tx -> {
          Accounts accounts = new Accounts(tx, caller);
          Posting posting =
              charge.posting(EntryKind.charge(OneOff.CHARGE, income), accounts.taxRate(contractId));
          Text summary =
              due == null
                  ? Text.of("次回の請求書に合算します", "Charged; it goes on the next invoice")
                  : Text.of("支払期日 {0} で計上しました", "Charged, and due on {0}", due);
          Outcome outcome =
              accounts
                  .post(contractId, due == null ? posting : posting.dueOn(due))
                  .requireAmount(charge.amount())
                  .outcome(summary);
          boolean hasEnded =
              new ContractBook(tx, caller).require(contractId).hasEndedBy(caller.today());
          return due == null && hasEnded ? outcome.warning(NO_NEXT_INVOICE) : outcome;
        });
  }

  /** A credit gives money away as a write-off does, so it needs the same approval. */
  public Outcome credit(Caller caller, String contractId, OneOff credit) {
    return office.write(
        caller,
        Action.of("credit add", contractId)
            .detailed(credit.amount() + " " + credit.tax().code())
            .needingApproval(),
        tx -> {
          Accounts accounts = new Accounts(tx, caller);
          return accounts
              .post(contractId, credit.posting(OneOff.CREDIT, accounts.taxRate(contractId)))
              .requireAmount(credit.amount())
              .outcome(
                  Text.of(
                      "値引を計上しました。古い債権から充当し、残りは次回の請求に充てます",
                      "Credited; it clears the oldest debt, and any rest the next invoice"));
        });
  }

  /** Charges what the terms ask for a paper, at most once a day. */
  public Outcome fee(Caller caller, String contractId, Paper paper) {
    return office.write(
        caller,
        Action.of("fee add", contractId).detailed(paper.code()),
        tx ->
            new Accounts(tx, caller)
                .chargeFor(contractId, paper, paper.code() + "-fee:" + caller.today())
                .map(
                    posted ->
                        posted.outcome(
                            Text.of("次回の請求書に合算します", "Charged; it goes on the next invoice")))
                .orElse(
                    Outcome.of(
                        "この契約の約款に{0}の手数料はありません",
                        "The terms of this contract ask no fee for a {0}", paper)));
  }

  /** Writes off the oldest debts up to an amount; without one, all that is overdue. */
  public Outcome writeOff(Caller caller, String contractId, @Nullable Yen amount, String reason) {
    Yen sum =
        amount != null
            ? amount
            : office.<Yen>read(
                caller,
                tx -> new Accounts(tx, caller).require(contractId).overdueTotal(caller.today()));
    if (amount == null && sum.isZero()) {
      throw Refusal.of(
          "契約 {0} に支払期日を過ぎた債権はありません。期日前の債権は金額を指定してください",
          "{0} has no overdue debt; to write off one that is not yet due, give the amount",
          contractId);
    }
    Accounts.requirePositive(sum);
    return office.write(
        caller,
        Action.of("write-off", contractId).detailed(sum.toString()).needingApproval(),
        tx -> {
          Accounts accounts = new Accounts(tx, caller);
          Account before = accounts.lock(contractId);
          List<Debt> debts = amount == null ? before.overdue(caller.today()) : before.debts();
          Memo why = Memo.of(Text.of("貸倒処理", "Write-off"), Text.plain(reason));
          return accounts
              .append(before, writeOffs(contractId, debts, sum, why))
              .outcome(
                  Text.of("契約 {0} の {1} 円を貸倒処理しました", "Wrote off {1} yen of {0}", contractId, sum));
        });
  }

  /** One for each debt, because each gives back the tax that it held. */
  private static List<Posting> writeOffs(String contractId, List<Debt> debts, Yen sum, Memo why) {
    List<Posting> postings = new ArrayList<>();
    Yen left = sum;
    for (Debt debt : debts) {
      Yen part = left.min(debt.open());
      if (part.isPositive()) {
        postings.add(Accounts.releaseOf(debt, EntryKind.WRITE_OFF, part, why));
        left = left.minus(part);
      }
    }
    if (left.isPositive()) {
      throw Refusal.of(
          "契約 {0} で貸倒処理できるのは {1} 円までです",
          "{0} owes {1} yen; no more can be written off", contractId, sum.minus(left));
    }
    return postings;
  }
}
