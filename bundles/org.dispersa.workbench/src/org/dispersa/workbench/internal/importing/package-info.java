/** The import dialog: files, channels and positions. */
@NonNullByDefault
package org.dispersa.workbench.internal.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
