/** Stopping supply (供給停止): notice, start and resumption; and curtailments. */
@NonNullByDefault
package jp.kenshin.office.suspensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
