/**
 * Results in a form that the console and the desktop can both show, without a rule of their own.
 */
@NonNullByDefault
package jp.kenshin.office.listing;

import org.eclipse.jdt.annotation.NonNullByDefault;
