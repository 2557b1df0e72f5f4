/** Turns a converged fit into rows with bands and a status. */
@NonNullByDefault
package org.dispersa.waves.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
