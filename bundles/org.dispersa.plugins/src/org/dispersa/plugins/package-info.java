/** Installs, lists and removes third-party plug-ins, for the command line and the workbench. */
@NonNullByDefault
package org.dispersa.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
