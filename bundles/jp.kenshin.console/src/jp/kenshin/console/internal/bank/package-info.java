/** Commands for the files that go to banks, and the transfers that come from them. */
@NonNullByDefault
package jp.kenshin.console.internal.bank;

import org.eclipse.jdt.annotation.NonNullByDefault;
