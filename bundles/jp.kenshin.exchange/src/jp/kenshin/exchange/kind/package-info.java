/**
 * The whiteboard for kinds of file that are not tables, such as a bank's or the grid operator's.
 */
@NonNullByDefault
package jp.kenshin.exchange.kind;

import org.eclipse.jdt.annotation.NonNullByDefault;
