package org.antinode.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antinode.model.Kind;
import org.antinode.units.Dimension;

/**
 * A quantity that an object in a document can hold.
 *
 * @param name its key
 */
public record Key(String name, Dimension dimension) {
    /** The keys of a segment's {@code properties} for a kind of member: the stiffness if it has one, then the mass. */
    public static List<Key> properties(Kind kind) {
        Key mass = new Key("massPerLength", Dimension.MASS_PER_LENGTH);
        return switch (kind) {
            case BEAM -> List.of(new Key("EI", Dimension.RIGIDITY), mass);
            case BAR -> List.of(new Key("EA", Dimension.FORCE), mass);
            case SHAFT -> List.of(new Key("GJ", Dimension.RIGIDITY), new Key("rhoIp", Dimension.INERTIA_PER_LENGTH));
            case STRING -> List.of(mass);
        };
    }

    /** A segment's foundation, which for a shaft resists twist. */
    public static Key foundation(Kind kind) {
        return new Key("foundation", kind == Kind.SHAFT ? Dimension.ROTATIONAL_BEDDING : Dimension.BEDDING);
    }

    /** The names of these keys, followed by some more. */
    static List<String> names(List<Key> keys, String... more) {
        List<String> names = new ArrayList<>();
        for (Key key : keys) {
            names.add(key.name);
        }
        Collections.addAll(names, more);
        return names;
    }
}
