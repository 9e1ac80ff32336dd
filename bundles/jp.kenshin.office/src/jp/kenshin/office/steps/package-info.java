/** What all workflows share: a step, a contract's dossier, and the history of steps taken. */
@NonNullByDefault
package jp.kenshin.office.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
