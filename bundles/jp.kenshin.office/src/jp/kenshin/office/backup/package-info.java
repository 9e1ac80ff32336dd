/** Backups, restoring them, and the move from the embedded database to a shared one. */
@NonNullByDefault
package jp.kenshin.office.backup;

import org.eclipse.jdt.annotation.NonNullByDefault;
