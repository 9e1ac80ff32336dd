/** Writes tables as CSV and as Excel workbooks, in which what a user typed stays text. */
@NonNullByDefault
package jp.kenshin.exchange.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
