/** How a command is declared, parsed, explained and answered. */
@NonNullByDefault
package jp.kenshin.console.internal.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
