/** The grid operator's confirmed usage (確定使用量), whose revisions may arrive in any order. */
@NonNullByDefault
package jp.kenshin.office.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
