package org.antinode.equation;

import org.antinode.units.Dimension;
import org.antinode.units.Quantity;

/** What a number in the working measures. Either system is consistent, so a formula needs no factor such as g. */
enum Measure {
    NUMBER(0, 0, "", ""),
    LENGTH(0, 1, "m", "in"),
    WAVENUMBER(0, -1, "/m", "/in"),
    AREA(0, 2, "m²", "in²"),
    SECOND_MOMENT(0, 4, "m⁴", "in⁴"),
    FORCE(1, 0, "N", "lbf"),
    MODULUS(1, -2, "Pa", "psi"),
    RIGIDITY(1, 2, "N·m²", "lbf·in²"),
    STIFFNESS(1, -1, "N/m", "lbf/in"),
    ROTATIONAL_STIFFNESS(1, 1, "N·m/rad", "lbf·in/rad"),
    BEDDING(1, -2, "N/m²", "lbf/in²"),
    ROTATIONAL_BEDDING(1, 0, "N/rad", "lbf/rad"),
    MASS(1, -1, "kg", "lbf·s²/in"),
    MASS_PER_LENGTH(1, -2, "kg/m", "lbf·s²/in²"),
    DENSITY(1, -4, "kg/m³", "lbf·s²/in⁴"),
    INERTIA(1, 1, "kg·m²", "lbf·s²·in"),
    INERTIA_PER_LENGTH(1, 0, "kg·m", "lbf·s²"),
    OMEGA(0, 0, "rad/s", "rad/s"),
    HERTZ(0, 0, "Hz", "Hz");

    private final int force;
    private final int length;
    private final String metric;
    private final String customary;

    Measure(int force, int length, String metric, String customary) {
        this.force = force;
        this.length = length;
        this.metric = metric;
        this.customary = customary;
    }

    /** The value in SI of one unit. */
    double size(boolean inches) {
        return inches
                ? Math.pow(Quantity.sizeOf("lbf", Dimension.FORCE), force)
                        * Math.pow(Quantity.sizeOf("in", Dimension.LENGTH), length)
                : 1;
    }

    String symbol(boolean inches) {
        return inches ? customary : metric;
    }
}
