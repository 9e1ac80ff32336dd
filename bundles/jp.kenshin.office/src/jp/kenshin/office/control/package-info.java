/** Users, roles, approvals and the audit trail. */
@NonNullByDefault
package jp.kenshin.office.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
