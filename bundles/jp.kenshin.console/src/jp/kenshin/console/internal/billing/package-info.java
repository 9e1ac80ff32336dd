/** Commands that bill, list, explain and correct invoices, and the demo. */
@NonNullByDefault
package jp.kenshin.console.internal.billing;

import org.eclipse.jdt.annotation.NonNullByDefault;
