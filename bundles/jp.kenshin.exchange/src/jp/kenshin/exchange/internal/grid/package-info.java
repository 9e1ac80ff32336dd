/** Reads the grid operator's confirmed-usage XML (確定使用量). */
@NonNullByDefault
package jp.kenshin.exchange.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
