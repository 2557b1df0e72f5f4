/** Smooth curves over frequency, with smoothing chosen from the data and jackknife bands. */
@NonNullByDefault
package org.dispersa.numerics.curve;

import org.eclipse.jdt.annotation.NonNullByDefault;
