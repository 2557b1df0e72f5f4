/** Forms generated from declared settings. */
@NonNullByDefault
package org.dispersa.workbench.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
