/** Plots as plain descriptions, which the workbench and the report both draw. */
@NonNullByDefault
package org.dispersa.api.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
