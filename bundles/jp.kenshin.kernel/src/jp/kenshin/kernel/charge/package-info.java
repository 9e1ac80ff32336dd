/** The building blocks from which a plan reads like its clause in the terms. */
@NonNullByDefault
package jp.kenshin.kernel.charge;

import org.eclipse.jdt.annotation.NonNullByDefault;
