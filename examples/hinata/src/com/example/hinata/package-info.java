/** Hinata Denki, a made-up retailer: a whole tariff set to copy from. */
@NonNullByDefault
package com.example.hinata;

import org.eclipse.jdt.annotation.NonNullByDefault;
