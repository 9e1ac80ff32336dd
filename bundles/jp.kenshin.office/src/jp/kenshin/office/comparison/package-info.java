/**
 * Plan comparison and what-if: the rating call on other plans, rates or bundles, storing nothing.
 */
@NonNullByDefault
package jp.kenshin.office.comparison;

import org.eclipse.jdt.annotation.NonNullByDefault;
