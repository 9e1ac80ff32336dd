/** Tests that every tariff set inherits, and a way to write a worked example in a few lines. */
@NonNullByDefault
package jp.kenshin.testkit.rating;

import org.eclipse.jdt.annotation.NonNullByDefault;
