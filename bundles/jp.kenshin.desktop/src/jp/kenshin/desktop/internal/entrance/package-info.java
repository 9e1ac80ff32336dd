/** The way into an office: opening its database, signing in, and visiting the demo. */
@NonNullByDefault
package jp.kenshin.desktop.internal.entrance;

import org.eclipse.jdt.annotation.NonNullByDefault;
