/**
 * The wave model: the shapes that a field is made of at the sensors. Lengths are in apertures, so
 * that the sensors lie between 0 and 1, and wavenumbers in radians per aperture.
 */
@NonNullByDefault
package org.dispersa.waves.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
