/** Repeatable measurements of the product's speed. */
@NonNullByDefault
package jp.kenshin.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
