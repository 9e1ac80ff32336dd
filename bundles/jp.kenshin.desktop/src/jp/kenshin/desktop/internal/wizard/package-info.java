/** The one wizard of the desktop: choose, fill in, look at the preview, confirm. */
@NonNullByDefault
package jp.kenshin.desktop.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
