/** Numerical kernels that several engines share. Not part of the API. */
@NonNullByDefault
package org.dispersa.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
