/** Turning readings into invoices, and correcting them. */
@NonNullByDefault
package jp.kenshin.office.billing;

import org.eclipse.jdt.annotation.NonNullByDefault;
