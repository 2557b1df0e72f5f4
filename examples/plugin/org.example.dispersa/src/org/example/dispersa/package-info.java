/** One small extension for each of Dispersa's five stages. */
@NonNullByDefault
package org.example.dispersa;

import org.eclipse.jdt.annotation.NonNullByDefault;
