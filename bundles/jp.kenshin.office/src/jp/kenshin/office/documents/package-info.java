/** What is sent to customers, as a model that knows no file format, and its archive. */
@NonNullByDefault
package jp.kenshin.office.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
