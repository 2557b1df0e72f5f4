/** Closed-form theory of a uniform rod or Timoshenko beam, and the settings that describe one. */
@NonNullByDefault
package org.dispersa.numerics.beam;

import org.eclipse.jdt.annotation.NonNullByDefault;
