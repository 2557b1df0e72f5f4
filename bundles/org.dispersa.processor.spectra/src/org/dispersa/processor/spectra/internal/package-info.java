/** FRFs and spectra of time records, by the fast Fourier transform. */
@NonNullByDefault
package org.dispersa.processor.spectra.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
