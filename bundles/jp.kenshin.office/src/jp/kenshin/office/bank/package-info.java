/** Collecting and refunding through banks and card companies, and matching what comes in. */
@NonNullByDefault
package jp.kenshin.office.bank;

import org.eclipse.jdt.annotation.NonNullByDefault;
