package org.antinode.web.drawing;

import org.antinode.modal.Field;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.View;
import org.jspecify.annotations.Nullable;

/** A mode shape, swinging at a pace that the eye can follow. */
final class SwingingMode implements Subject {
    /** In Hz. */
    private static final double SLOWEST = 0.25;

    private static final double FASTEST = 0.8;

    private final Solution solution;
    private final @Nullable ModeRow mode;
    private final View view;
    private final String headline;

    /** Carried from one mode to the next, so that an edit does not jolt the motion. */
    double cycles;

    SwingingMode(Solution solution, View view, double cycles) {
        this.solution = solution;
        this.view = view;
        this.cycles = cycles;
        mode = solution.selected(view);
        headline = mode == null ? "–" : Decimal.significant(mode.hz(), view.digits()) + " Hz";
    }

    @Override
    public Member member() {
        return solution.member();
    }

    @Override
    public double[] grid() {
        return solution.grid();
    }

    @Override
    public double[] displacement() {
        return mode == null ? new double[grid().length] : mode.values(Field.DISPLACEMENT);
    }

    @Override
    public double[] absorbers() {
        return mode == null ? new double[member().attachments().size()] : mode.absorbers();
    }

    @Override
    public boolean changesShape() {
        return false;
    }

    @Override
    public boolean hasGraph() {
        return Subject.super.hasGraph() || view.field(member().kind()) != Field.DISPLACEMENT;
    }

    @Override
    public double[] graphed() {
        return mode == null ? displacement() : mode.values(view.field(member().kind()));
    }

    @Override
    public ShapeUnit graphedUnit() {
        return mode == null ? new ShapeUnit("Displacement", "", 1) : ShapeUnit.of(solution, mode, view);
    }

    @Override
    public double[] nodes() {
        return mode == null ? new double[0] : mode.nodes();
    }

    @Override
    public String headline() {
        return headline;
    }

    @Override
    public String caption() {
        if (mode == null || mode.isRigid()) {
            return mode == null ? "No mode to show" : mode.name() + " · moves freely, with no strain";
        }
        return mode.name() + " · shown "
                + (mode.hz() > FASTEST ? "in slow motion" : mode.hz() < SLOWEST ? "speeded up" : "in real time");
    }

    @Override
    public void advance(double seconds) {
        cycles = (cycles + seconds * Math.max(SLOWEST, Math.min(FASTEST, mode == null ? 0 : mode.hz()))) % 1;
    }

    @Override
    public void settle() {
        cycles = 0;
    }

    @Override
    public double pose(double[] displacements, double[] absorberDisplacements) {
        return Math.cos(2 * Math.PI * cycles);
    }
}
