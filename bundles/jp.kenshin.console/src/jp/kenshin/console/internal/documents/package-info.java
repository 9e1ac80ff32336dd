/** Commands that print documents and send them by e-mail. */
@NonNullByDefault
package jp.kenshin.console.internal.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
