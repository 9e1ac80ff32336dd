/** The commands that import files and write templates for them. */
@NonNullByDefault
package jp.kenshin.console.internal.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
