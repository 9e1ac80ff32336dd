/** Half-hourly series in primitive arrays. */
@NonNullByDefault
package jp.kenshin.kernel.usage;

import org.eclipse.jdt.annotation.NonNullByDefault;
