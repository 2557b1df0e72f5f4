/** The program that the launch scripts run: it starts Equinox and one of the two applications. */
@NonNullByDefault
package org.dispersa.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
