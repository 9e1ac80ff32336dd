/** Retailers, the archive of documents, and the record of e-mail. */
@NonNullByDefault
package jp.kenshin.store.internal.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
