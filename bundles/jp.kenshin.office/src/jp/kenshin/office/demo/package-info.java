/** Made-up customers on every installed tariff set, to try the product with. */
@NonNullByDefault
package jp.kenshin.office.demo;

import org.eclipse.jdt.annotation.NonNullByDefault;
