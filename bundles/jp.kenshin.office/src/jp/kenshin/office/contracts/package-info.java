/** Contracts, their dated versions, and the events that change their bills. */
@NonNullByDefault
package jp.kenshin.office.contracts;

import org.eclipse.jdt.annotation.NonNullByDefault;
