package org.antinode.tuning;

import org.antinode.model.Material;
import org.antinode.model.MaterialLibrary;

/** The least strength of ASTM A228 wire, from Interwire's table. Drawing wire thinner makes it stronger. */
final class MusicWire {
    private static final double[] DIAMETERS = {0.25e-3, 0.51e-3, 1.0e-3};
    private static final double[] STRENGTHS = {2670e6, 2410e6, 2170e6};
    private static final double THICKEST = 6e-3;

    private MusicWire() {}

    static boolean is(Material material) {
        return material.equals(MaterialLibrary.named("music wire")) || material.equals(MaterialLibrary.named("steel"));
    }

    /** In Pa, linear in the logarithm of the diameter. Beyond the table it errs on the weak side. */
    static double strength(double diameter) {
        double size = Math.max(DIAMETERS[0], Math.min(THICKEST, diameter));
        int i = size < DIAMETERS[1] ? 0 : 1;
        double share = Math.log(size / DIAMETERS[i]) / Math.log(DIAMETERS[i + 1] / DIAMETERS[i]);
        return STRENGTHS[i] + share * (STRENGTHS[i + 1] - STRENGTHS[i]);
    }
}
