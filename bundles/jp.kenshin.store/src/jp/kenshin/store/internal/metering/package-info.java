/** Readings, and half-hours packed in blocks. */
@NonNullByDefault
package jp.kenshin.store.internal.metering;

import org.eclipse.jdt.annotation.NonNullByDefault;
