package org.antinode.tuning;

import java.util.ArrayList;
import java.util.List;

/** Sounds made from computed frequencies. The frequencies are exact; the loudness and decay of each are only plausible. */
public final class Timbre {
    /** The lowest frequency that people hear, in Hz. */
    public static final double LOWEST = 20;

    /** The highest, in Hz. */
    public static final double HIGHEST = 20_000;

    private static final int PARTIALS = 20;

    /** Where a string is plucked, as a share of its length from the bridge. */
    private static final double PLUCKED_AT = 0.19;

    /** The frequency above which a soft hammer excites less and less, in Hz. */
    private static final double HAMMER = 3000;

    private Timbre() {}

    /** The force of a plucked string on its bridge, with the partials of the stiff string. */
    public static List<Partial> plucked(TunedString string) {
        List<Partial> partials = new ArrayList<>();
        for (int n = 1; n <= PARTIALS; n++) {
            double hz = string.partial(n);
            partials.add(new Partial(hz, Math.abs(Math.sin(n * Math.PI * PLUCKED_AT)) / n, 1 / (0.8 + hz / 700)));
        }
        return audible(partials);
    }

    /** A held tone to tune to. Like a bowed string's, its overtones are whole multiples; small speakers need them. */
    public static List<Partial> held(double hz) {
        List<Partial> partials = new ArrayList<>();
        for (int n = 1; n <= PARTIALS / 2; n++) {
            partials.add(new Partial(n * hz, Math.pow(n, -1.5), Double.POSITIVE_INFINITY));
        }
        return audible(partials);
    }

    /** One mode, ringing on its own. */
    public static List<Partial> pure(double hz) {
        return audible(List.of(new Partial(hz, 1, 0.7)));
    }

    /** A struck member, from its frequencies in Hz and how strongly each mode moves where it is struck. */
    public static List<Partial> struck(double[] hz, double[] strengths) {
        List<Partial> partials = new ArrayList<>();
        for (int i = 0; i < hz.length; i++) {
            partials.add(new Partial(hz[i], strengths[i] / (1 + Math.pow(hz[i] / HAMMER, 2)), 1 / (1 + hz[i] / 400)));
        }
        return audible(partials);
    }

    /** Empty if nothing can be heard. */
    private static List<Partial> audible(List<Partial> partials) {
        List<Partial> heard = new ArrayList<>(partials);
        heard.removeIf(partial -> !(partial.hz() >= LOWEST && partial.hz() <= HIGHEST && partial.amplitude() > 0));
        double sum = 0;
        for (Partial partial : heard) {
            sum += partial.amplitude();
        }
        for (int i = 0; i < heard.size(); i++) {
            heard.set(
                    i,
                    new Partial(
                            heard.get(i).hz(),
                            heard.get(i).amplitude() / sum,
                            heard.get(i).decay()));
        }
        return heard;
    }
}
