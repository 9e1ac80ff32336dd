/** Smile Power's supply terms. */
@NonNullByDefault
package jp.kenshin.tariff.smilepower.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
