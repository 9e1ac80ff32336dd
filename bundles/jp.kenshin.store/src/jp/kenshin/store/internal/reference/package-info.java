/** Settings, the import log, rates, market prices, holidays and operators' tables. */
@NonNullByDefault
package jp.kenshin.store.internal.reference;

import org.eclipse.jdt.annotation.NonNullByDefault;
