/** Commands that list contracts, plans, rates and meter data, and enter single rows. */
@NonNullByDefault
package jp.kenshin.console.internal.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
