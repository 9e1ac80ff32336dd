/** The monthly run, from the import of readings to the closing of the books. */
@NonNullByDefault
package jp.kenshin.desktop.internal.month;

import org.eclipse.jdt.annotation.NonNullByDefault;
