/** Made-up contract histories, for worked examples of a set's workflow terms. */
@NonNullByDefault
package jp.kenshin.testkit.terms;

import org.eclipse.jdt.annotation.NonNullByDefault;
