/** The append-only, double-entry ledger, with a hash chain for each contract. */
@NonNullByDefault
package jp.kenshin.office.ledger;

import org.eclipse.jdt.annotation.NonNullByDefault;
