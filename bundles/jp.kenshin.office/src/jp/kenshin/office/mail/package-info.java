/** Delivering documents by e-mail, and the record of what was sent. */
@NonNullByDefault
package jp.kenshin.office.mail;

import org.eclipse.jdt.annotation.NonNullByDefault;
