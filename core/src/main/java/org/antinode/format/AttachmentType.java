package org.antinode.format;

import java.util.List;
import org.antinode.model.Kind;
import org.antinode.units.Dimension;

/** The types of attachment in a document, with the values that each takes on each kind of member. */
public enum AttachmentType {
    SUPPORT("support"),
    CLAMP("clamp"),
    HINGE("hinge"),
    MASS("mass"),
    DISC("disc"),
    SPRING("spring"),
    ROTATIONAL_SPRING("rotationalSpring"),
    ABSORBER("absorber");

    /** Their words. */
    public static final Vocabulary<AttachmentType> WORDS =
            Vocabulary.of("type", List.of(values()), AttachmentType::word).with(DISC, "disk");

    private static final List<AttachmentType> ON_BEAM =
            List.of(MASS, SPRING, SUPPORT, CLAMP, HINGE, ROTATIONAL_SPRING, ABSORBER);
    private static final Key MASS_KEY = new Key("mass", Dimension.MASS);
    private static final Key INERTIA = new Key("inertia", Dimension.INERTIA);
    private static final Key STIFFNESS = new Key("stiffness", Dimension.STIFFNESS);
    private static final Key TURNING_STIFFNESS = new Key("stiffness", Dimension.ROTATIONAL_STIFFNESS);

    private final String word;

    AttachmentType(String word) {
        this.word = word;
    }

    /** The types that a kind of member can carry. */
    public static List<AttachmentType> on(Kind kind) {
        return switch (kind) {
            case BEAM -> ON_BEAM;
            case SHAFT -> List.of(DISC, SPRING, ROTATIONAL_SPRING, SUPPORT, ABSORBER);
            case BAR, STRING -> List.of(MASS, SPRING, SUPPORT, ABSORBER);
        };
    }

    public String word() {
        return word;
    }

    /** Its values on a kind of member, the main one first. */
    public List<Key> keys(Kind kind) {
        boolean shaft = kind == Kind.SHAFT;
        return switch (this) {
            case SUPPORT, CLAMP, HINGE -> List.of();
            case MASS -> kind == Kind.BEAM ? List.of(MASS_KEY, INERTIA) : List.of(MASS_KEY);
            case DISC -> List.of(INERTIA);
            case SPRING -> shaft ? List.of(STIFFNESS, new Key("radius", Dimension.LENGTH)) : List.of(STIFFNESS);
            case ROTATIONAL_SPRING -> List.of(TURNING_STIFFNESS);
            case ABSORBER -> shaft ? List.of(INERTIA, TURNING_STIFFNESS) : List.of(MASS_KEY, STIFFNESS);
        };
    }
}
