/** Commands for payments, debts, the ledger and the books. */
@NonNullByDefault
package jp.kenshin.console.internal.money;

import org.eclipse.jdt.annotation.NonNullByDefault;
