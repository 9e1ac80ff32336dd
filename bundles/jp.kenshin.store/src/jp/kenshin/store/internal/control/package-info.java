/** Users, requests for approval and the audit trail. */
@NonNullByDefault
package jp.kenshin.store.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
