/** Opening a database: connections, schema, transactions and EclipseLink. */
@NonNullByDefault
package jp.kenshin.store.internal.database;

import org.eclipse.jdt.annotation.NonNullByDefault;
