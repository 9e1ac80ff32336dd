/** The open office: who is calling, transactions, and the ports that every use case needs. */
@NonNullByDefault
package jp.kenshin.office.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
