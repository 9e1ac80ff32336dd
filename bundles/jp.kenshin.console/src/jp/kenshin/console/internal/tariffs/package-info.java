/** The commands that install, remove and list tariff bundles. */
@NonNullByDefault
package jp.kenshin.console.internal.tariffs;

import org.eclipse.jdt.annotation.NonNullByDefault;
