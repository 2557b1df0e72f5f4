/** Opening, saving and finding studies, and the welcome page. */
@NonNullByDefault
package org.dispersa.workbench.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
