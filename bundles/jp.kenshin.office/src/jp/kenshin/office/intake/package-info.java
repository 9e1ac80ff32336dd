/** Taking rows in from files and forms, whole or not at all, and logging where they came from. */
@NonNullByDefault
package jp.kenshin.office.intake;

import org.eclipse.jdt.annotation.NonNullByDefault;
