/** Finds and reads the numbers of a text table, knowing nothing of their meaning. */
@NonNullByDefault
package org.dispersa.format.csv.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
