/** Lays documents out on A4 pages and writes them with PDFBox. */
@NonNullByDefault
package jp.kenshin.exchange.pdf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
