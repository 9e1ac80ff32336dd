/** Moving in from another system: opening balances, deposits, demand history and a shadow run. */
@NonNullByDefault
package jp.kenshin.office.migration;

import org.eclipse.jdt.annotation.NonNullByDefault;
