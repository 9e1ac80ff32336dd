/** Fbit's supply terms. */
@NonNullByDefault
package jp.kenshin.tariff.fbit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
