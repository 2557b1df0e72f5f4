/** Self-contained HTML pages with charts, which the reader's browser draws. */
@NonNullByDefault
package org.dispersa.report.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
