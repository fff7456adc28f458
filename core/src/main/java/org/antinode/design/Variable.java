package org.antinode.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.antinode.input.InputError;
import org.antinode.modal.ModalResult;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.Mode;
import org.antinode.modal.ModeOptions;
import org.antinode.model.Member;

/**
 * One number of a member, with the member that each value of it makes.
 *
 * @param present its value now, in SI
 * @param typical a size above zero at which it matters; for a place, the member's length
 * @param memberAt throws an {@link InputError} for a value that makes no member
 */
public record Variable(double present, double typical, Nature nature, DoubleFunction<Member> memberAt) {
    /** Which values it can take, and how closely they must be searched. */
    public enum Nature {
        /** Zero or more, and moves every frequency one way only: a modulus, a stiffness or a mass. */
        AMOUNT,
        /** Above zero, and may move a frequency either way: a length or a section's size. */
        SIZE,
        /** Of either sign: an axial force. */
        SIGNED,
        /** Along the member. */
        PLACE
    }

    /** The first modes at a value, without shapes; an {@link InputError} if there is no such member, or it buckles. */
    ModalResult solve(double value, int count) {
        return ModalSolver.solve(
                memberAt.apply(value), ModeOptions.DEFAULT.withCount(count).withPoints(0));
    }

    /** The first frequencies at a value, in Hz; an {@link InputError} also if there are not so many. */
    double[] frequencies(double value, int count) {
        List<Mode> modes = solve(value, count).modes();
        if (modes.size() < count) {
            throw new InputError(
                    "mode",
                    "With no distributed mass, this has no mode " + count + ". Choose a lower one, or add mass.");
        }
        double[] hz = new double[count];
        Arrays.setAll(hz, i -> modes.get(i).hz());
        return hz;
    }
}
