/** Finds the files behind a path, in folders and archives, and decodes their text. */
@NonNullByDefault
package jp.kenshin.exchange.internal.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
