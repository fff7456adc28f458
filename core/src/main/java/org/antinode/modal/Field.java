package org.antinode.modal;

import java.util.List;
import org.antinode.model.Kind;

/** A quantity that varies along a mode shape. */
public enum Field {
    /** Across a beam or string, along a bar, or a shaft's angle of twist. */
    DISPLACEMENT("displacement", 0),
    /** The rotation ψ of a beam's section. */
    SLOPE("slope", 1),
    /** A beam's bending moment, EI ψ′. */
    MOMENT("moment", 2),
    /** A beam's transverse force, signed as dM/dx. */
    SHEAR("shear", 3),
    /** EA u′ in a bar, GJ θ′ in a shaft, T u′ in a string. */
    FORCE("force", 1);

    private final String word;
    private final int component;

    Field(String word, int component) {
        this.word = word;
        this.component = component;
    }

    /** The fields that a member of this kind has. */
    public static List<Field> of(Kind kind) {
        return kind == Kind.BEAM ? List.of(DISPLACEMENT, SLOPE, MOMENT, SHEAR) : List.of(DISPLACEMENT, FORCE);
    }

    /** Its key in results. */
    public String word() {
        return word;
    }

    /** This field's values among the samples of a whole state. */
    double[] extract(double[] samples, int stations) {
        double[] values = new double[stations];
        int start = component * stations;
        double sign = this == SHEAR ? -1 : 1; // the state's V is −dM/dx
        for (int s = 0; s < stations; s++) {
            values[s] = sign * samples[start + s] + 0.0;
        }
        return values;
    }
}
