/** Controls that show what the office answers: pages, tabs, tiles, facts and progress. */
@NonNullByDefault
package jp.kenshin.desktop.internal.widget;

import org.eclipse.jdt.annotation.NonNullByDefault;
