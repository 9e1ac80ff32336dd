/** A contract's life: application, acceptance, start, changes, renewal and end. */
@NonNullByDefault
package jp.kenshin.office.lifecycle;

import org.eclipse.jdt.annotation.NonNullByDefault;
