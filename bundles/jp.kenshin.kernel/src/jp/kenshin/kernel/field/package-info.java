/** Declared fields, from which file columns and forms are built, and their values. */
@NonNullByDefault
package jp.kenshin.kernel.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
