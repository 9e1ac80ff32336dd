/** Keeps the record of the grid operator's deliveries. */
@NonNullByDefault
package jp.kenshin.store.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
