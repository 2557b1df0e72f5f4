/** Tuned dense kernels, whose results do not depend on the number of threads. */
@NonNullByDefault
package org.dispersa.numerics.dense;

import org.eclipse.jdt.annotation.NonNullByDefault;
