/** A sketch of the beam, its load and its sensors. */
@NonNullByDefault
package org.dispersa.workbench.internal.sketch;

import org.eclipse.jdt.annotation.NonNullByDefault;
