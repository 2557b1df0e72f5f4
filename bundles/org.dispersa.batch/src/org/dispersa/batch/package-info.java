/** Many studies and their sweeps in one process, resumable, with one summary and an overlay. */
@NonNullByDefault
package org.dispersa.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
