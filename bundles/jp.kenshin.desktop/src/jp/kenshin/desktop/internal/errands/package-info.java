/** What a clerk can do from more than one screen, each as an errand for the wizard. */
@NonNullByDefault
package jp.kenshin.desktop.internal.errands;

import org.eclipse.jdt.annotation.NonNullByDefault;
