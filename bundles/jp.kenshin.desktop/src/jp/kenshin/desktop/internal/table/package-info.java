/** The one table of the desktop: virtual, paged, sortable and exportable, for any listing. */
@NonNullByDefault
package jp.kenshin.desktop.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
