/** Invoices, their explanations, and the contracts that a run had to hold. */
@NonNullByDefault
package jp.kenshin.store.internal.invoices;

import org.eclipse.jdt.annotation.NonNullByDefault;
