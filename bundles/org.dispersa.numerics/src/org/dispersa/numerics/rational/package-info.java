/** Weighted least squares on partial fractions with poles common to all channels. */
@NonNullByDefault
package org.dispersa.numerics.rational;

import org.eclipse.jdt.annotation.NonNullByDefault;
