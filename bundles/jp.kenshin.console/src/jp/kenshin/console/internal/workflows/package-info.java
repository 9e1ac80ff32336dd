/** Commands for contracts, deposits, suspensions, settlements and the work list. */
@NonNullByDefault
package jp.kenshin.console.internal.workflows;

import org.eclipse.jdt.annotation.NonNullByDefault;
