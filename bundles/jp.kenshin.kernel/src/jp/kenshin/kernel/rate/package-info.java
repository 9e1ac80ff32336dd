/** Reference data that bills are rated on: dated rates, market prices and operators' tables. */
@NonNullByDefault
package jp.kenshin.kernel.rate;

import org.eclipse.jdt.annotation.NonNullByDefault;
