/** Turns what any source found into a tidy set of FRFs, and says what it had to change. */
@NonNullByDefault
package org.dispersa.study.tidy;

import org.eclipse.jdt.annotation.NonNullByDefault;
