/** Solar Mate's supply terms. */
@NonNullByDefault
package jp.kenshin.tariff.solarmate.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
