/** The search box, and the list of contracts that it finds. */
@NonNullByDefault
package jp.kenshin.desktop.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
