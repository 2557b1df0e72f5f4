/** The spectral element rod and beam. */
@NonNullByDefault
package org.dispersa.source.sem.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
