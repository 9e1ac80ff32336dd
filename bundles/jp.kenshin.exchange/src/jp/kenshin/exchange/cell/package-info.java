/** Turns what people type and spreadsheets save into the one form that a field's type names. */
@NonNullByDefault
package jp.kenshin.exchange.cell;

import org.eclipse.jdt.annotation.NonNullByDefault;
