/** The tariff sets that are in service, and the operator's tables for them. */
@NonNullByDefault
package jp.kenshin.office.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
