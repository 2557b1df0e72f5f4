/** The headless application. Commands parse options, call the study bundle and print. */
@NonNullByDefault
package org.dispersa.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
