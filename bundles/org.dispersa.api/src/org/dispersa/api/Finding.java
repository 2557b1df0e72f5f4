package org.dispersa.api;

/**
 * An identified property with its 95 % interval, in SI units.
 *
 * @param key its name in tables, with its unit, such as {@code youngs_modulus_pa}
 */
public record Finding(String key, double value, double low, double high) {}
