/** The retailers' details, mail, printing, language and backups. */
@NonNullByDefault
package jp.kenshin.desktop.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
