/** Reads and writes the Japanese Bankers Association's fixed-width files (全銀フォーマット). */
@NonNullByDefault
package jp.kenshin.exchange.zengin;

import org.eclipse.jdt.annotation.NonNullByDefault;
