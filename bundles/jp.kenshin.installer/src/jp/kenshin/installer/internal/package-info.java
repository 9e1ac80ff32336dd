/** Keeps the framework's tariff bundles in step with the data folder's. */
@NonNullByDefault
package jp.kenshin.installer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
