/** Rates, market prices and holidays: what bills need that belongs to no contract. */
@NonNullByDefault
package jp.kenshin.office.reference;

import org.eclipse.jdt.annotation.NonNullByDefault;
