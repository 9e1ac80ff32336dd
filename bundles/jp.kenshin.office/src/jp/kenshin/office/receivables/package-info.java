/** What customers owe and pay: payments, interest, charges, reminders and write-offs. */
@NonNullByDefault
package jp.kenshin.office.receivables;

import org.eclipse.jdt.annotation.NonNullByDefault;
