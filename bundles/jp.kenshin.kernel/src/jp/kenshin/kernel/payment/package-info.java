/** A tariff set's rules for payment: due dates, late interest and reminders. */
@NonNullByDefault
package jp.kenshin.kernel.payment;

import org.eclipse.jdt.annotation.NonNullByDefault;
