/** Exact money and quantities, named rounding, and arithmetic that can show itself. */
@NonNullByDefault
package jp.kenshin.kernel.money;

import org.eclipse.jdt.annotation.NonNullByDefault;
