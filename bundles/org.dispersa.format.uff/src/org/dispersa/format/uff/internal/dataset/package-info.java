/** Reads the datasets of a universal file as they stand. */
@NonNullByDefault
package org.dispersa.format.uff.internal.dataset;

import org.eclipse.jdt.annotation.NonNullByDefault;
