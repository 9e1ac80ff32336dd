/** The OSGi console inside the window, for commands and scripts while it holds the database. */
@NonNullByDefault
package jp.kenshin.desktop.internal.console;

import org.eclipse.jdt.annotation.NonNullByDefault;
