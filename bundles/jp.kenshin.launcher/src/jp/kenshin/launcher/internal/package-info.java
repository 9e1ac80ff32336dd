/**
 * Boots Equinox. It stands in for Eclipse's own launcher, which takes words such as {@code -data}
 * for itself, cuts paths at {@code #} and shares one bundle cache between processes.
 */
@NonNullByDefault
package jp.kenshin.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
