/** The question put to a tariff set, and its answer. */
@NonNullByDefault
package jp.kenshin.kernel.rating;

import org.eclipse.jdt.annotation.NonNullByDefault;
