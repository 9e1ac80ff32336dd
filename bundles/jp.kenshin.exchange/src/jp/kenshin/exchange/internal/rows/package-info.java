/** Rows of cells from delimited text, whatever they mean. */
@NonNullByDefault
package jp.kenshin.exchange.internal.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
