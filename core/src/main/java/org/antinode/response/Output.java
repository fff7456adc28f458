package org.antinode.response;

import java.util.List;
import org.antinode.modal.Field;
import org.antinode.model.Kind;

/** A quantity of a response. */
public enum Output {
    DISPLACEMENT("displacement", Field.DISPLACEMENT, 0),
    VELOCITY("velocity", Field.DISPLACEMENT, 1),
    /** Absolute, also when the base moves. */
    ACCELERATION("acceleration", Field.DISPLACEMENT, 2),
    MOMENT("moment", Field.MOMENT, 0),
    SHEAR("shear", Field.SHEAR, 0),
    FORCE("force", Field.FORCE, 0),
    /** The largest in the section, from the moment, axial force or torque, and signed as that is. No preload is in it. */
    STRESS("stress", Field.FORCE, 0);

    private final String word;
    private final Field field;
    private final int derivative;

    Output(String word, Field field, int derivative) {
        this.word = word;
        this.field = field;
        this.derivative = derivative;
    }

    /** Those that a kind of member has. */
    public static List<Output> of(Kind kind) {
        return switch (kind) {
            case BEAM -> List.of(DISPLACEMENT, VELOCITY, ACCELERATION, MOMENT, SHEAR, STRESS);
            case BAR, SHAFT -> List.of(DISPLACEMENT, VELOCITY, ACCELERATION, FORCE, STRESS);
            case STRING -> List.of(DISPLACEMENT, VELOCITY, ACCELERATION, FORCE);
        };
    }

    /** Its key in results. */
    public String word() {
        return word;
    }

    Field field() {
        return field;
    }

    /** How many times the field is differentiated in time. */
    int derivative() {
        return derivative;
    }

    /** The output that it is worked out from. */
    Output source(Kind kind) {
        return this != STRESS ? this : kind == Kind.BEAM ? MOMENT : FORCE;
    }
}
