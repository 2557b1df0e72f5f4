/** The study view: the stages in order, with their forms and notes. */
@NonNullByDefault
package org.dispersa.workbench.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
