/** The headless application, the shell, and the bridge to Gogo. */
@NonNullByDefault
package jp.kenshin.console.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
