/** What the file formats share: limits, text decoding, units and the gathering of FRFs. */
@NonNullByDefault
package org.dispersa.format.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
