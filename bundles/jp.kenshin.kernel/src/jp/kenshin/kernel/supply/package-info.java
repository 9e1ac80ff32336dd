/** Where and how electricity is supplied. */
@NonNullByDefault
package jp.kenshin.kernel.supply;

import org.eclipse.jdt.annotation.NonNullByDefault;
