package jp.kenshin.office.billing;

import java.util.List;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Hold;

/**
 * What billing some contracts gave.
 *
 * @param billedBefore periods that had their invoice already
 * @param waiting contracts that are due a reading for the month, and have none that is closed
 */
record ChunkResult(
    List<String> contractIds,
    List<ExplainedInvoice> invoices,
    List<Hold> holds,
    int billedBefore,
    int waiting) {}
