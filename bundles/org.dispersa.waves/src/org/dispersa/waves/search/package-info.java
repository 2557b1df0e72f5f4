/** Finds what the data hold: tracks ridges, and keeps each idea that earns its place. */
@NonNullByDefault
package org.dispersa.waves.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
