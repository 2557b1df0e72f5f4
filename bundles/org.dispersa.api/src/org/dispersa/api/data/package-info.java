/** The values that pass between stages: FRFs, signals and dispersion curves. */
@NonNullByDefault
package org.dispersa.api.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
