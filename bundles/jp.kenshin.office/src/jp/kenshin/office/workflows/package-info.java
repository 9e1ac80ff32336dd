/** The one service behind the four workflows' commands and wizards. */
@NonNullByDefault
package jp.kenshin.office.workflows;

import org.eclipse.jdt.annotation.NonNullByDefault;
