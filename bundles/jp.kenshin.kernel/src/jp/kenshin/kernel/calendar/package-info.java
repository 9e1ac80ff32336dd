/** Japan's days: periods, holidays and bank days. */
@NonNullByDefault
package jp.kenshin.kernel.calendar;

import org.eclipse.jdt.annotation.NonNullByDefault;
