/** Lists the named arrays in MAT, HDF5 and NumPy files. It knows nothing of vibration. */
@NonNullByDefault
package org.dispersa.format.mat.internal.container;

import org.eclipse.jdt.annotation.NonNullByDefault;
