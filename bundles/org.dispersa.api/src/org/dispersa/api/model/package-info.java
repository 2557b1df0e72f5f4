/** The rational model that a fitter returns, and the evidence that comes with it. */
@NonNullByDefault
package org.dispersa.api.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
