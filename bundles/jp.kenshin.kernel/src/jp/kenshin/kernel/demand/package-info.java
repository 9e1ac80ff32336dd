/**
 * Building blocks for plans that charge by contract power: ratchet, power factor, excess, reserve.
 */
@NonNullByDefault
package jp.kenshin.kernel.demand;

import org.eclipse.jdt.annotation.NonNullByDefault;
