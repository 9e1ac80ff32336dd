/** What every part of the store is built from: SQL, rows, and the session that offers them. */
@NonNullByDefault
package jp.kenshin.store.internal.jdbc;

import org.eclipse.jdt.annotation.NonNullByDefault;
