/** Exact time stepping of the state-space model in its modal form. */
@NonNullByDefault
package org.dispersa.simulator.modal.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
