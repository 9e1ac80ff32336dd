package jp.kenshin.office.invoices;

import jp.kenshin.office.core.Digests;

/** An invoice with its explanation in the stored form. */
public record ExplainedInvoice(Invoice invoice, String packedExplanation) {
  public Explanation explanation() {
    return Explanation.unpack(packedExplanation);
  }

  /** Whether the explanation is the one that the invoice was issued with. */
  public boolean isIntact() {
    return Digests.of(packedExplanation).equals(invoice.explanationDigest());
  }
}
