/** A tariff set's rules for contracts, deposits, suspensions and settlements. */
@NonNullByDefault
package jp.kenshin.kernel.terms;

import org.eclipse.jdt.annotation.NonNullByDefault;
