/** FRFs in delimited text: the source, the exporter, and what a table's columns mean. */
@NonNullByDefault
package org.dispersa.format.csv.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
