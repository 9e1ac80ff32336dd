/** Receivables across all customers: debts, matching, reminders, refunds and the ledger. */
@NonNullByDefault
package jp.kenshin.desktop.internal.money;

import org.eclipse.jdt.annotation.NonNullByDefault;
