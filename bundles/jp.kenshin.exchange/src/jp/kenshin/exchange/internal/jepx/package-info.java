/** The day-ahead results that the Japan Electric Power Exchange publishes. */
@NonNullByDefault
package jp.kenshin.exchange.internal.jepx;

import org.eclipse.jdt.annotation.NonNullByDefault;
