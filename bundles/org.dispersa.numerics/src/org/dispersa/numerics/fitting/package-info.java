/** The steps that the fitters share: bands, noise, choice of order and final refinement. */
@NonNullByDefault
package org.dispersa.numerics.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
