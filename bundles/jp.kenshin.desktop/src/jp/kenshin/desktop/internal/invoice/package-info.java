/** One invoice, with the arithmetic and clause of each line. */
@NonNullByDefault
package jp.kenshin.desktop.internal.invoice;

import org.eclipse.jdt.annotation.NonNullByDefault;
