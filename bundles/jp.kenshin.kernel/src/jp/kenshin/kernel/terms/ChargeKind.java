package jp.kenshin.kernel.terms;

/** What a charge outside the monthly bill is for, which decides how the ledger shows it. */
public enum ChargeKind {
  /** A flat fee for leaving (解約手数料). */
  CANCELLATION_FEE,
  /** A penalty for leaving early, on short notice or in breach (違約金). */
  EARLY_TERMINATION,
  /** The higher price of capacity that was kept for less than a year (精算金). */
  SHORT_TERM_SURCHARGE,
  /** A multiple of what fraud evaded. */
  FRAUD_PENALTY,
  /** Any other fee or cost. */
  OTHER
}
