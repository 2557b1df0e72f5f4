/** Draws plot descriptions with SWTChart, with zoom, a cursor read-out and export. */
@NonNullByDefault
package org.dispersa.workbench.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
