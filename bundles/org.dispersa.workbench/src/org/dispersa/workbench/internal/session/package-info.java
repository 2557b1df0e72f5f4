/** The open study, its history and its results. It belongs to the display's thread. */
@NonNullByDefault
package org.dispersa.workbench.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
