/** Settings, declared once and parsed from the text that users type. */
@NonNullByDefault
package org.dispersa.api.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
