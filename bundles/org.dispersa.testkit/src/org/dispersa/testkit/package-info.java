/** Contract suites that every provider of a stage must pass, for plug-in authors too. */
@NonNullByDefault
package org.dispersa.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
