package org.antinode.web.drawing;

import java.util.List;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.web.state.ShapeUnit;
import org.jspecify.annotations.Nullable;

/** What the drawing shows: a member in some motion. That is one shape which swings, or a shape that changes. */
public interface Subject {
    /** Hears the user pull the member and let go. */
    interface Plucker {
        /** The member is held at a position in m, and pulled by a share of the drawing's full swing. */
        void pull(double at, double share);

        void release();
    }

    Member member();

    /** The positions that the values below are at, ascending. */
    double[] grid();

    /** The shape that swings; or, if it changes, the furthest that each point goes. */
    double[] displacement();

    /** The same for each absorber. */
    double[] absorbers();

    boolean changesShape();

    /** Whether a graph stands beneath the member. A beam or string is its own graph of displacement. */
    default boolean hasGraph() {
        return member().kind() == Kind.BAR || member().kind() == Kind.SHAFT;
    }

    /** The values in the graph and under the pointer. */
    default double[] graphed() {
        return displacement();
    }

    ShapeUnit graphedUnit();

    default double[] nodes() {
        return new double[0];
    }

    /** The handles to show in place of the attachments'; none leaves those. */
    default List<Marker> markers() {
        return List.of();
    }

    default @Nullable Plucker plucker() {
        return null;
    }

    String headline();

    String caption();

    /** Lets this much of the viewer's time pass. */
    void advance(double seconds);

    /** Goes to a pose that can be read, if it has one. */
    default void settle() {}

    /** Returns the swing, from −1 to 1. A shape that changes returns 1, and fills in the displacements. */
    double pose(double[] displacements, double[] absorberDisplacements);
}
