/** Reads the sheets of an Excel workbook as rows, in a heap that does not grow with it. */
@NonNullByDefault
package jp.kenshin.exchange.internal.xlsx;

import org.eclipse.jdt.annotation.NonNullByDefault;
