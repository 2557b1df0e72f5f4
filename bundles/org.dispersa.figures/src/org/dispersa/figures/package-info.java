/** Results as plot descriptions, shared by the report and the workbench. Nothing here draws. */
@NonNullByDefault
package org.dispersa.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
