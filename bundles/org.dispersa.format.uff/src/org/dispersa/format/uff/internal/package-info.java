/** Universal files: the source, which picks FRFs from the datasets, and the exporters. */
@NonNullByDefault
package org.dispersa.format.uff.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
