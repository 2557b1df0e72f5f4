/** Transient responses by the fast Fourier transform. */
@NonNullByDefault
package org.dispersa.simulator.fft.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
