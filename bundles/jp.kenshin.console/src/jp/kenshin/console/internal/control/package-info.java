/** Commands for users, approvals, the audit trail and backups. */
@NonNullByDefault
package jp.kenshin.console.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
