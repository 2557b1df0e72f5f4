/** The window: its life cycle, commands, layout and status line. */
@NonNullByDefault
package org.dispersa.workbench.internal.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
