/**
 * Studies, their files, and the pipeline that runs them on the installed extensions. Not part of
 * the API.
 */
@NonNullByDefault
package org.dispersa.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
