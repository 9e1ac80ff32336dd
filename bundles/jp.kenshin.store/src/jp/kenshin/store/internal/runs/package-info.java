/** The billing runs that several processes share. */
@NonNullByDefault
package jp.kenshin.store.internal.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
