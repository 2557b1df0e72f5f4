/** Complex scalars, for formulas. Bulk values belong in primitive arrays. */
@NonNullByDefault
package org.dispersa.numerics.complex;

import org.eclipse.jdt.annotation.NonNullByDefault;
