/** Contracts, their revisions and their events. */
@NonNullByDefault
package jp.kenshin.store.internal.contracts;

import org.eclipse.jdt.annotation.NonNullByDefault;
