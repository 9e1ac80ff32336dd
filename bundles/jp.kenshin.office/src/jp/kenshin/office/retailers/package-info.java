/** The companies that issue the invoices: one for each tariff set. */
@NonNullByDefault
package jp.kenshin.office.retailers;

import org.eclipse.jdt.annotation.NonNullByDefault;
