package org.antinode.format;

import java.util.List;
import org.antinode.input.Words;
import org.antinode.measure.Recording;

/** The signals in a recorded file. */
interface Channels {
    int MOST = 64;

    List<String> names();

    double[] values(int channel);

    Recording recording(int channel);

    /** The one that varies most; but not a magnitude, whose frequencies are doubled, nor a second clock or counter. */
    default int liveliest() {
        int best = 0;
        double most = -1;
        for (int channel = 0; channel < names().size(); channel++) {
            double[] values = values(channel);
            double mean = 0;
            boolean rising = true;
            for (int i = 0; i < values.length; i++) {
                mean += values[i] / values.length;
                rising &= i == 0 || values[i] >= values[i - 1];
            }
            double spread = 0;
            for (double value : values) {
                spread += (value - mean) * (value - mean);
            }
            String name = Words.lower(names().get(channel));
            boolean magnitude = List.of("tgf", "at", "r").contains(name) || name.startsWith("at (");
            for (String word : List.of("abs", "total", "magnitude", "betrag")) {
                magnitude |= name.contains(word);
            }
            spread = rising || magnitude ? 0 : spread;
            best = spread > most ? channel : best;
            most = Math.max(most, spread);
        }
        return best;
    }
}
