/** The dialog that installs and removes plug-ins. */
@NonNullByDefault
package org.dispersa.workbench.internal.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
