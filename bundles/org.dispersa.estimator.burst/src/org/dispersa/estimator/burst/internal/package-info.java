/** Dispersion curves from the simulated passage of tone bursts. */
@NonNullByDefault
package org.dispersa.estimator.burst.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
