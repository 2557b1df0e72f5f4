/** The least-squares wavenumber spectrum of a line of sensors, evenly spaced or not. */
@NonNullByDefault
package org.dispersa.numerics.fk;

import org.eclipse.jdt.annotation.NonNullByDefault;
