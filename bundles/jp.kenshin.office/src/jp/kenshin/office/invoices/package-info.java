/** Invoices as they were issued, with explanations that outlive their tariff bundles. */
@NonNullByDefault
package jp.kenshin.office.invoices;

import org.eclipse.jdt.annotation.NonNullByDefault;
