/** Bringing files in, by dialog or by drag and drop, with a preview and the rows at fault. */
@NonNullByDefault
package jp.kenshin.desktop.internal.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
