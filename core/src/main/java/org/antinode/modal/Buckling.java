package org.antinode.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.antinode.input.InputError;
import org.antinode.model.Member;
import org.antinode.units.Decimal;

/** Finds what multiplies a beam's axial forces to buckle it: the factor at which a frequency falls to zero. */
final class Buckling {
    private static final double SMALLEST = 1e-30;
    private static final double LARGEST = 1e120;

    private final List<Chain> chains;

    private Buckling(Member member) {
        // A layout of its own, since the motions that stay free under any load are locked in it.
        chains = new Layout(member).chains;
        chains.forEach(chain -> Linkage.lockFreeMotions(chain, false));
    }

    /**
     * The factor, if any segment is compressed.
     *
     * @throws InputError with the critical load, if the factor is not above 1
     */
    static OptionalDouble factorOf(Member member) {
        int most = 0;
        for (int i = 1; i < member.segments().size(); i++) {
            most = member.tension(i) < member.tension(most) ? i : most;
        }
        if (member.tension(most) >= 0) {
            return OptionalDouble.empty();
        }
        double factor = new Buckling(member).search();
        if (factor > 1) {
            return OptionalDouble.of(factor);
        }
        String path = member.segments().get(most).tension().isPresent() ? "segments[" + most + "].tension" : "tension";
        throw new InputError(
                path,
                factor == 0
                        ? "Nothing stops this beam from tipping over, so it buckles under any compression. Restrain it, or remove the load."
                        : "The beam buckles at a compression of " + Decimal.compact(-factor * member.tension(most), 6)
                                + " N here, which is " + Decimal.compact(factor, 6)
                                + " times the axial forces given. Use less.");
    }

    private double search() {
        double low = 1;
        double high = 1;
        while (buckles(low)) {
            high = low;
            low /= 4;
            if (low < SMALLEST) {
                return 0;
            }
        }
        while (high == low || !buckles(high)) {
            low = high;
            high *= 4;
            if (high > LARGEST) {
                throw ModalSolver.outOfRange();
            }
        }
        for (double middle = (low + high) / 2; high - low > 1e-14 * high; middle = (low + high) / 2) {
            if (buckles(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private boolean buckles(double factor) {
        for (Chain chain : chains) {
            List<Piece> pieces = new ArrayList<>();
            for (Piece piece : chain.pieces) {
                if (factor * piece.left.axialForce()
                                + Math.min(piece.left.shearStiffness(), piece.right.shearStiffness())
                        <= 0) {
                    return true; // in shear
                }
                pieces.add(piece.loadedBy(factor));
            }
            Sweep sweep = new Chain(Arrays.asList(chain.joints), pieces).newSweep();
            sweep.run(0);
            if (sweep.count > 0) {
                return true;
            }
        }
        return false;
    }
}
