/** Set-valued AAA rational approximation. */
@NonNullByDefault
package org.dispersa.fitter.aaa.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
