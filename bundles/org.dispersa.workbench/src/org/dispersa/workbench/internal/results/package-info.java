/** The views of a study's results. */
@NonNullByDefault
package org.dispersa.workbench.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
