package org.antinode.format;

import java.util.List;
import org.antinode.model.Kind;
import org.antinode.units.Dimension;

/** The types of load in a case. */
public enum LoadType {
    FORCE("force"),
    DISTRIBUTED("distributed"),
    BASE("base");

    /** Their words. */
    public static final Vocabulary<LoadType> WORDS =
            Vocabulary.of("type", List.of(values()), LoadType::word).with(FORCE, "torque");

    private final String word;

    LoadType(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    /** What its amplitude measures on a kind of member. */
    public Dimension dimension(Kind kind) {
        boolean shaft = kind == Kind.SHAFT;
        return switch (this) {
            case FORCE -> shaft ? Dimension.TORQUE : Dimension.FORCE;
            case DISTRIBUTED -> shaft ? Dimension.FORCE : Dimension.FORCE_PER_LENGTH;
            case BASE -> shaft ? Dimension.ANGULAR_ACCELERATION : Dimension.ACCELERATION;
        };
    }
}
