package org.antinode.modal;

import java.util.List;

/** A mode's shape at the stations asked for, with what follows from it. The first lobe from the left is positive. */
public final class ModeShape {
    private final List<Field> fields;
    private final double[] samples;
    private final double[] nodes;
    private final double[] absorbers;
    private final double participation;
    private final double peak;

    ModeShape(
            List<Field> fields,
            double[] samples,
            double[] nodes,
            double[] absorbers,
            double participation,
            double peak) {
        this.fields = fields;
        this.samples = samples;
        this.nodes = nodes;
        this.absorbers = absorbers;
        this.participation = participation + 0.0;
        this.peak = peak;
    }

    /** The fields that this shape has. */
    public List<Field> fields() {
        return fields;
    }

    /**
     * A field at each station, in SI. At a jump it is the value just to the right; at the right end, just to the left.
     *
     * @throws IllegalArgumentException if it is not among {@link #fields()}
     */
    public double[] values(Field field) {
        if (!fields.contains(field)) {
            throw new IllegalArgumentException("This kind of member has no " + field.word() + ".");
        }
        return field.extract(samples, samples.length / fields.size());
    }

    /** The interior zeros of the displacement, supports among them, in m and ascending. */
    public double[] nodes() {
        return nodes.clone();
    }

    /** The displacement of each absorber, in the order they were attached, on the same scale as the shape. */
    public double[] absorbers() {
        return absorbers.clone();
    }

    /** The participation of the mass-normalised shape in a rigid translation, in √kg. */
    public double participation() {
        return participation;
    }

    /** The square of the participation, in kg; for a shaft in kg·m². */
    public double effectiveMass() {
        return participation * participation;
    }

    /** The largest displacement of the member, between stations too; where it stands still, that of an absorber. */
    public double peak() {
        return peak;
    }
}
