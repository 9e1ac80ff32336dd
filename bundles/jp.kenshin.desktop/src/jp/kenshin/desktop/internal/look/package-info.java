/** The palette, type, icons and plain controls from which every screen is made. */
@NonNullByDefault
package jp.kenshin.desktop.internal.look;

import org.eclipse.jdt.annotation.NonNullByDefault;
