/** Words for people, always in both Japanese and English. */
@NonNullByDefault
package jp.kenshin.kernel.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
