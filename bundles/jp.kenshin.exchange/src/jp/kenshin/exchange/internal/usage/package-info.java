/** Half-hourly usage as tables: a row for each day or for each half-hour, in kWh or Wh. */
@NonNullByDefault
package jp.kenshin.exchange.internal.usage;

import org.eclipse.jdt.annotation.NonNullByDefault;
