/** Forms that are built from declared fields, and checked as one types. */
@NonNullByDefault
package jp.kenshin.desktop.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
