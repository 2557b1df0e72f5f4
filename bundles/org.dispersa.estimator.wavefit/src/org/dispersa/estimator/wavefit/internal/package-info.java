/**
 * Fits travelling and decaying waves to the responses along the structure. Lengths in this package
 * are in apertures: the first sensor stands at 0 and the last at 1.
 */
@NonNullByDefault
package org.dispersa.estimator.wavefit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
