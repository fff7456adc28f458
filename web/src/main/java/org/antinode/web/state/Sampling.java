package org.antinode.web.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antinode.json.Json;
import org.antinode.model.Member;

/** Where the response tabs ask for values. */
public final class Sampling {
    private static final int EVEN_FREQUENCIES = 400;
    private static final int EVEN_STATIONS = 96;
    private static final int MOST_KINKS = 60;

    /** Distances from a resonance, in half-widths of its peak. */
    private static final double[] AROUND_A_PEAK = {0.15, 0.3, 0.5, 0.75, 1, 1.5, 2.2, 3.3, 5, 8, 14};

    /** The half-width that an undamped peak is sampled as having. */
    private static final double NARROWEST = 1e-4;

    private Sampling() {}

    /** Even steps over a range, and more around each resonance, so that no peak is clipped. */
    public static double[] frequencies(
            double from, double to, boolean logarithmic, double[] resonances, double damping) {
        List<Double> hz = new ArrayList<>();
        for (int i = 0; i <= EVEN_FREQUENCIES; i++) {
            double share = (double) i / EVEN_FREQUENCIES;
            hz.add(
                    i == EVEN_FREQUENCIES
                            ? to
                            : logarithmic ? from * Math.pow(to / from, share) : from + (to - from) * share);
        }
        double reach = AROUND_A_PEAK[AROUND_A_PEAK.length - 1] * Math.max(damping, NARROWEST);
        double sampled = 0;
        for (double resonance : resonances) {
            if (resonance * (1 - reach) > to || resonance * (1 + reach) < from) {
                continue;
            }
            if (damping == 0) { // the peak itself has no height to show
                hz.removeIf(near -> Math.abs(near / resonance - 1) < 0.1 * NARROWEST);
            } else {
                hz.add(resonance);
                hz.add(resonance * Math.sqrt(Math.max(0, 1 - 2 * damping * damping)));
            }
            // Peaks that overlap share their flanks.
            if (resonance < sampled * (1 + AROUND_A_PEAK[0] * damping)) {
                continue;
            }
            sampled = resonance;
            for (double widths : AROUND_A_PEAK) {
                hz.add(resonance * (1 + widths * (damping > 0 ? damping : NARROWEST)));
                hz.add(resonance * (1 - widths * (damping > 0 ? damping : NARROWEST)));
            }
        }
        List<Double> inRange = new ArrayList<>();
        for (double each : hz) {
            if (each >= from && each <= to) {
                inRange.add(each);
            }
        }
        return sorted(inRange);
    }

    /** Positions to animate a member at: even steps, and the points where it can have a kink. */
    public static double[] grid(Member member, List<Double> loaded) {
        List<Double> x = new ArrayList<>(loaded);
        for (int i = 0; i <= EVEN_STATIONS; i++) {
            x.add(member.length() * i / EVEN_STATIONS);
        }
        if (member.attachments().size() <= MOST_KINKS) {
            member.attachments().forEach(attachment -> x.add(attachment.at()));
        }
        return sorted(x);
    }

    private static double[] sorted(List<Double> values) {
        double[] array = Json.Numbers.of(values).values();
        Arrays.sort(array);
        return array;
    }
}
