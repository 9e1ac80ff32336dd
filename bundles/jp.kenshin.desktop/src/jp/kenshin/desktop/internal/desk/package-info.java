/** What the screens share: who is working, on which day, in the background, and where they go. */
@NonNullByDefault
package jp.kenshin.desktop.internal.desk;

import org.eclipse.jdt.annotation.NonNullByDefault;
