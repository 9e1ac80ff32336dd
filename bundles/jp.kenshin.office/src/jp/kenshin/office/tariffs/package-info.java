/** Installing, removing and listing tariff bundles, under the office's roles and audit trail. */
@NonNullByDefault
package jp.kenshin.office.tariffs;

import org.eclipse.jdt.annotation.NonNullByDefault;
