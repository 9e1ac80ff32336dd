/**
 * The accountant's side: reports, the journal, closing a month, and proof that nothing was altered.
 */
@NonNullByDefault
package jp.kenshin.office.books;

import org.eclipse.jdt.annotation.NonNullByDefault;
