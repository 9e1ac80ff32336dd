/** The commands that compare plans and simulate a month. */
@NonNullByDefault
package jp.kenshin.console.internal.comparison;

import org.eclipse.jdt.annotation.NonNullByDefault;
