/**
 * The one table reader: it finds the header, passes over what is not data, and feeds a kind of
 * table.
 */
@NonNullByDefault
package jp.kenshin.exchange.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
