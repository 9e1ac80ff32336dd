/**
 * The backup file: a ZIP of tables as text, sealed with a checksum, that either database can read.
 */
@NonNullByDefault
package jp.kenshin.store.internal.backup;

import org.eclipse.jdt.annotation.NonNullByDefault;
