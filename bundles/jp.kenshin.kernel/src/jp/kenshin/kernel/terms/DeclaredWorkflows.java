package jp.kenshin.kernel.terms;

import java.util.Optional;

/** The workflow terms of a set that has rules of its own for all four workflows. */
public abstract class DeclaredWorkflows implements WorkflowTerms {
  private final ContractTerms contracts;
  private final DepositTerms deposits;
  private final SuspensionTerms suspensions;
  private final SettlementTerms settlement;

  protected DeclaredWorkflows(
      ContractTerms contracts,
      DepositTerms deposits,
      SuspensionTerms suspensions,
      SettlementTerms settlement) {
    this.contracts = contracts;
    this.deposits = deposits;
    this.suspensions = suspensions;
    this.settlement = settlement;
  }

  @Override
  public final ContractTerms contracts() {
    return contracts;
  }

  @Override
  public final Optional<DepositTerms> deposits() {
    return Optional.of(deposits);
  }

  @Override
  public final SuspensionTerms suspensions() {
    return suspensions;
  }

  @Override
  public final SettlementTerms settlement() {
    return settlement;
  }
}
