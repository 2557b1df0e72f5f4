/** Finds FRFs or time records, with their axes and places, in named arrays of any format. */
@NonNullByDefault
package org.dispersa.format.mat.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
