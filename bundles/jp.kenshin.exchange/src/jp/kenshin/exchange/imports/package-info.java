/** Imports files of every kind, and says what they did or what is wrong with them. */
@NonNullByDefault
package jp.kenshin.exchange.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
