/** The first screen: the month at a glance, and the work list. */
@NonNullByDefault
package jp.kenshin.desktop.internal.home;

import org.eclipse.jdt.annotation.NonNullByDefault;
