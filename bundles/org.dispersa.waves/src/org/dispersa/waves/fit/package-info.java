/**
 * Fits given branches to the measured lines: projection at each line, and Gauss-Newton on the rest.
 */
@NonNullByDefault
package org.dispersa.waves.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
