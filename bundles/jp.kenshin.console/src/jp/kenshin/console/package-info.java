/** The console as other faces use it: a shell that runs lines, and the options of a start. */
@NonNullByDefault
package jp.kenshin.console;

import org.eclipse.jdt.annotation.NonNullByDefault;
