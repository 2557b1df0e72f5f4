/** The results folder: its files, their formats, and writing them so that nothing is lost. */
@NonNullByDefault
package org.dispersa.study.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
