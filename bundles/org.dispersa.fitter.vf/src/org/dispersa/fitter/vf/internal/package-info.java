/** Relaxed vector fitting with common poles. */
@NonNullByDefault
package org.dispersa.fitter.vf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
