/** One customer's contract: its details, history, bills, money and usage. */
@NonNullByDefault
package jp.kenshin.desktop.internal.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
