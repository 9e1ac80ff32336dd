/** The history of steps, and the queries behind the work list. */
@NonNullByDefault
package jp.kenshin.store.internal.workflows;

import org.eclipse.jdt.annotation.NonNullByDefault;
