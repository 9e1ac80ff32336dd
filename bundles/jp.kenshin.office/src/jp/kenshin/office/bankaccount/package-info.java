/** Japanese bank accounts, and the characters in which banks write their names. */
@NonNullByDefault
package jp.kenshin.office.bankaccount;

import org.eclipse.jdt.annotation.NonNullByDefault;
