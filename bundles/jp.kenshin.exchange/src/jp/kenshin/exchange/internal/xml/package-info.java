/** Reads XML as a stream, within limits, and without following anything outside the file. */
@NonNullByDefault
package jp.kenshin.exchange.internal.xml;

import org.eclipse.jdt.annotation.NonNullByDefault;
