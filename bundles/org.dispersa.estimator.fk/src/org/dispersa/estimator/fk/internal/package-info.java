/** Dispersion curves from the ridges of a frequency-wavenumber map. */
@NonNullByDefault
package org.dispersa.estimator.fk.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
