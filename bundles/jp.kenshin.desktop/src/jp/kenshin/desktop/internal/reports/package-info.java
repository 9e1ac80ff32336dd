/** The accountant's reports, and the checks on the books. */
@NonNullByDefault
package jp.kenshin.desktop.internal.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
