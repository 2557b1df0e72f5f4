/** The sources for MAT, HDF5 and NumPy files, and the exporters of MAT files. */
@NonNullByDefault
package org.dispersa.format.mat.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
