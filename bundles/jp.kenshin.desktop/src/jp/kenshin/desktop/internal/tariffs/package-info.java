/** The installed tariff sets, their plans and prices, and the rates that they need. */
@NonNullByDefault
package jp.kenshin.desktop.internal.tariffs;

import org.eclipse.jdt.annotation.NonNullByDefault;
