/** Reading update sites through p2, checking bundles, and storing them in the user's area. */
@NonNullByDefault
package org.dispersa.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
