/** Who may do what, and who did: approvals, the audit trail and users. */
@NonNullByDefault
package jp.kenshin.desktop.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
