/** MATLAB files of level 5: the source and the exporters. */
@NonNullByDefault
package org.dispersa.format.mat.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
