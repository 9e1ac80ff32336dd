/** The service that a retailer's bundle provides. */
@NonNullByDefault
package jp.kenshin.kernel.tariff;

import org.eclipse.jdt.annotation.NonNullByDefault;
