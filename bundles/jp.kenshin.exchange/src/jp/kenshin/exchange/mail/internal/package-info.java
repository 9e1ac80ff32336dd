/** Sends e-mail over SMTP with Jakarta Mail. */
@NonNullByDefault
package jp.kenshin.exchange.mail.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
