/** Deposits (保証金): asking for one, taking it, setting it against debt and returning it. */
@NonNullByDefault
package jp.kenshin.office.deposits;

import org.eclipse.jdt.annotation.NonNullByDefault;
