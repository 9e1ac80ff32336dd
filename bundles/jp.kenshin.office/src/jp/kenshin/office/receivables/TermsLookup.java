package jp.kenshin.office.receivables;

import java.time.YearMonth;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Rates;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.reference.References;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the payment terms and tax rate that apply to a contract. */
final class TermsLookup {
  private final Transaction tx;
  private final ContractBook book;
  private @Nullable Contract latest;
  private @Nullable Rates rates;

  TermsLookup(Transaction tx, Caller caller) {
    this.tx = tx;
    book = new ContractBook(tx, caller);
  }

  /** One posting asks about its contract several times, so the last answer is kept. */
  Contract require(String contractId) {
    Contract contract = latest;
    if (contract == null || !contract.id().equals(contractId)) {
      contract = book.require(contractId);
      latest = contract;
    }
    return contract;
  }

  PaymentTerms payment(String contractId) {
    return book.tariffOf(require(contractId)).payment();
  }

  Percent taxRate(String contractId, YearMonth month) {
    Contract contract = require(contractId);
    Rates known = rates;
    if (known == null) {
      known = References.rates(tx);
      rates = known;
    }
    // A fee can be charged after its plan has been withdrawn, and the tax knows no voltage.
    Voltage voltage =
        tx.plans()
            .find(contract.latest().plan(), contract.area())
            .map(Plan::voltage)
            .orElse(Voltage.LV);
    return new Percent(known.require(RateType.TAX, contract.area(), voltage, month));
  }
}
