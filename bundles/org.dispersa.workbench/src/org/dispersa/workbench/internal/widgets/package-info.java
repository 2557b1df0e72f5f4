/** Small widgets and the look that all views share. */
@NonNullByDefault
package org.dispersa.workbench.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
