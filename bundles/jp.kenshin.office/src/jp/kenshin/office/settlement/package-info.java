/**
 * Closing a contract's account, and whatever else is charged or credited outside the monthly bill.
 */
@NonNullByDefault
package jp.kenshin.office.settlement;

import org.eclipse.jdt.annotation.NonNullByDefault;
