package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antinode.format.Values;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Check;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;

/**
 * A frequency of excitation that the natural frequencies should keep clear of.
 *
 * @param margin as a share of it, to either side
 */
public record RunningSpeed(double hz, double margin) {
    /** Where it is in a document. */
    public static final String PATH = Cases.PATH + ".running";

    private static final double USUAL_MARGIN = 0.1;

    /** That of a view, if it has one; an {@link InputError} with the path of a value that cannot be used. */
    public static Optional<RunningSpeed> of(View view) {
        JsonObject given = view.json().object(Cases.KEY).object("running");
        double hz = read(given, "hz", Dimension.FREQUENCY, 0);
        double margin = read(given, "margin", Dimension.RATIO, USUAL_MARGIN);
        if (margin >= 1) {
            throw new InputError(PATH + ".margin", "This leaves nothing clear below it. Give less than 100 %.");
        }
        return hz > 0 ? Optional.of(new RunningSpeed(hz, margin)) : Optional.empty();
    }

    private static double read(JsonObject given, String key, Dimension dimension, double fallback) {
        Json value = given.get(key);
        try {
            return value == null ? fallback : Check.notNegative("", Values.quantity(value, dimension));
        } catch (InputError error) {
            throw error.under(PATH + "." + key);
        }
    }

    public double lowest() {
        return hz * (1 - margin);
    }

    public double highest() {
        return hz * (1 + margin);
    }

    public boolean isNear(double frequency) {
        return frequency >= lowest() && frequency <= highest();
    }

    /** "25 Hz (1500 rpm) ± 10 %". */
    public String describe() {
        return Decimal.brief(hz, 5) + " Hz (" + Decimal.brief(60 * hz, 5) + " rpm) ± " + Decimal.brief(100 * margin, 3)
                + " %";
    }

    /** Which of a page of modes are near it. {@code complete} is whether the member has no higher ones. */
    public String verdict(List<ModeRow> modes, boolean complete) {
        List<String> near = new ArrayList<>();
        for (ModeRow mode : modes) {
            if (isNear(mode.hz())) {
                near.add(mode.shortName());
            }
        }
        boolean unseen = !modes.isEmpty()
                && ((!complete && modes.get(modes.size() - 1).hz() < highest())
                        || (modes.get(0).number() > 1 && modes.get(0).hz() > lowest()));
        String subject = near.isEmpty()
                ? (unseen ? "No mode listed here is" : "No mode is")
                : near.size() == 1 ? "⚠ Mode " + near.get(0) + " is" : "⚠ Modes " + String.join(", ", near) + " are";
        return subject + " within the running speed's band, " + describe() + "."
                + (unseen ? " It reaches beyond the modes listed." : "");
    }
}
