/** Charts of bills, demand, half-hourly usage and market prices. */
@NonNullByDefault
package jp.kenshin.desktop.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
