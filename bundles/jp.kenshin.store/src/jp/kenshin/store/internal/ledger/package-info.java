/** The ledger's entries and heads, the closings, and the sums that the books ask for. */
@NonNullByDefault
package jp.kenshin.store.internal.ledger;

import org.eclipse.jdt.annotation.NonNullByDefault;
