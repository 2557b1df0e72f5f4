/**
 * The stages that an extension can provide, and what each is called with. Values are in SI units,
 * the time factor is exp(+iωt), and data objects are immutable. Within major version 1, members are
 * only added, and new interface methods have defaults.
 */
@NonNullByDefault
package org.dispersa.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
