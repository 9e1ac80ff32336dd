/** Orders to banks, and the transfers that banks report. */
@NonNullByDefault
package jp.kenshin.store.internal.bank;

import org.eclipse.jdt.annotation.NonNullByDefault;
