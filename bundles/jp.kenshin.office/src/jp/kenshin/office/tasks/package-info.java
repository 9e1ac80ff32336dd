/** The work list: what needs a person on the business date. */
@NonNullByDefault
package jp.kenshin.office.tasks;

import org.eclipse.jdt.annotation.NonNullByDefault;
