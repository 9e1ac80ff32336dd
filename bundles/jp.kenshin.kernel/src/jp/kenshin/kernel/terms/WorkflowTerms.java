package jp.kenshin.kernel.terms;

import java.util.Optional;

/**
 * The periods, grounds, fees and formulas that carry a contract from application to settlement.
 * Whatever a set does not declare, it does not allow or charge, so a small set overrides little.
 */
public interface WorkflowTerms {
  /** By default a contract has no term, and changes or ends on any day. */
  default ContractTerms contracts() {
    return new ContractTerms() {};
  }

  /** Empty if the retailer takes no deposits. */
  default Optional<DepositTerms> deposits() {
    return Optional.empty();
  }

  default SuspensionTerms suspensions() {
    return SuspensionTerms.NONE;
  }

  /** By default leaving costs nothing. */
  default SettlementTerms settlement() {
    return new SettlementTerms() {};
  }

  default Optional<RefundGuarantee> guarantee() {
    return Optional.empty();
  }
}
