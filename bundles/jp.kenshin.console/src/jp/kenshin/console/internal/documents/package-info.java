/** Commands for documents, e-mail and banks. */
@NonNullByDefault
package jp.kenshin.console.internal.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
