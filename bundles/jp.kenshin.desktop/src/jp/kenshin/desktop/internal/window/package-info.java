/** The window around the screens: its start, header, sidebar, status bar and keys. */
@NonNullByDefault
package jp.kenshin.desktop.internal.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
