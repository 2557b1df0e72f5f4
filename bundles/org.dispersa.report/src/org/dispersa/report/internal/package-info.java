/** The report of one run. */
@NonNullByDefault
package org.dispersa.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
