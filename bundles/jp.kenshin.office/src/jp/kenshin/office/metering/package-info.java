/** Meter readings and half-hourly usage, kept by supply point whether or not it has a contract. */
@NonNullByDefault
package jp.kenshin.office.metering;

import org.eclipse.jdt.annotation.NonNullByDefault;
