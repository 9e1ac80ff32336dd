/** Haluene's supply terms. */
@NonNullByDefault
package jp.kenshin.tariff.haluene.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
