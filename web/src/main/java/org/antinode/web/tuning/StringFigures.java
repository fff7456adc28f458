package org.antinode.web.tuning;

import java.util.ArrayList;
import java.util.List;
import org.antinode.model.Material;
import org.antinode.tuning.Note;
import org.antinode.tuning.Scale;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.StringSpec;
import org.antinode.tuning.TunedString;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;
import org.antinode.web.controls.Figures;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.UnitSystem;

/** The tables that follow from a solved set. */
final class StringFigures {
    static final double KGF = Quantity.sizeOf("kgf", Dimension.FORCE);
    static final double LBF = Quantity.sizeOf("lbf", Dimension.FORCE);

    private static final int PARTIALS = 16;
    private static final int SEMITONES = 24;
    private static final int HARMONICS = 8;

    final ShownUnit length;
    final ShownUnit stress;

    private final StringSet set;
    private final TunedString selected;

    StringFigures(StringSet set, TunedString selected, UnitSystem units) {
        this.set = set;
        this.selected = selected;
        length = units.unitFor(Dimension.LENGTH, 0);
        stress = units.unitFor(Dimension.STRESS, 1e9);
    }

    /** Cents with their sign, to a tenth. */
    static String signed(double cents) {
        return (cents >= 0.05 ? "+" : "") + Decimal.fixed(cents, 1);
    }

    Figures strings() {
        Figures figures = new Figures(
                "Note",
                "Cents",
                "f (Hz)",
                heading("Length", length),
                heading("Diameter", length),
                "Mass (g/m)",
                "Tension (N)",
                "Tension (kgf)",
                "Tension (lbf)",
                heading("Stress", stress));
        for (TunedString string : set.strings()) {
            figures.row(string.note().label())
                    .number(string.cents())
                    .number(string.frequency())
                    .number(string.length() / length.size())
                    .number(string.diameter(), length.size(), "")
                    .number(1000 * string.massPerLength())
                    .number(string.tension())
                    .number(string.tension() / KGF)
                    .number(string.tension() / LBF)
                    .number(string.stress(), stress.size(), "");
        }
        return figures;
    }

    Figures stresses() {
        Figures figures = new Figures(
                "String",
                heading("Stress", stress),
                "Strain (%)",
                heading("Stretch", length),
                "Of breaking strength (%)");
        for (TunedString string : set.strings()) {
            boolean sized = string.stress().isPresent();
            figures.row(string.note().label())
                    .number(string.stress(), stress.size(), "add core")
                    .number(string.strain(), 0.01, sized ? "add E" : "")
                    .number(string.stretch(), length.size(), "")
                    .number(string.load(), 0.01, sized ? "add strength" : "");
        }
        return figures;
    }

    /** A plain string at half, the same and double its gauge, each solved afresh at the same pitch and length. */
    Figures gauges(TunedString plain) {
        Figures figures = new Figures(
                "Gauge of " + plain.note().label(),
                heading("Diameter", length),
                "Tension (N)",
                heading("Stress", stress));
        double diameter = plain.diameter().orElseThrow();
        Material material = Material.ofDensity(plain.massPerLength() / (Math.PI / 4 * diameter * diameter));
        for (double times : new double[] {0.5, 1, 2}) {
            TunedString other = new StringSpec()
                    .frequency(plain.frequency())
                    .length(plain.length())
                    .diameter(times * diameter)
                    .material(material)
                    .solve(set.scale());
            figures.row(times < 1 ? "Half" : times > 1 ? "Double" : "As it is")
                    .number(other.diameter(), length.size(), "")
                    .number(other.tension())
                    .number(other.stress(), stress.size(), "");
        }
        return figures;
    }

    Figures overtones() {
        Figures figures = new Figures("Partial", "Nearest note", "Ideal (Hz)", "Stiff string (Hz)", "Cents sharp");
        for (int n = 1; n <= PARTIALS; n++) {
            double ideal = n * selected.frequency();
            figures.row(Integer.toString(n))
                    .text(set.scale().nearest(ideal).label())
                    .number(ideal);
            double cents = Scale.cents(selected.partial(n), ideal);
            if (selected.inharmonicity().isPresent()) {
                figures.number(selected.partial(n)).number(cents, Decimal.fixed(cents, 2));
            } else {
                figures.text("").text("");
            }
        }
        return figures;
    }

    Figures fingerPositions() {
        Figures figures = new Figures(
                "Semitones", "Note", "f (Hz)", heading("From the nut", length), heading("From the last", length));
        double last = 0;
        for (int semitones = 1; semitones <= SEMITONES; semitones++) {
            Note note = selected.note().raised(semitones);
            double ratio = set.scale().frequency(note) / set.scale().frequency(selected.note());
            double stop = selected.stopFor(ratio);
            figures.row(Integer.toString(semitones))
                    .text(note.label())
                    .number(ratio * selected.frequency())
                    .number(stop / length.size())
                    .number((stop - last) / length.size());
            last = stop;
        }
        return figures;
    }

    Figures harmonics() {
        Figures figures = new Figures("Harmonic", "Sounds", "Cents", "f (Hz)", heading("Touch, from the nut", length));
        for (int n = 2; n <= HARMONICS; n++) {
            List<String> places = new ArrayList<>();
            for (int k = 1; k < n; k++) {
                if (!sharesFactor(k, n)) { // there a lower harmonic would sound
                    places.add(length.number(selected.length() * k / n, 4));
                }
            }
            double hz = n * selected.frequency();
            Note note = set.scale().nearest(hz);
            double cents = Scale.cents(hz, set.scale().frequency(note));
            figures.row(Integer.toString(n))
                    .text(note.label())
                    .number(cents, signed(cents))
                    .number(hz)
                    .text(String.join(", ", places));
        }
        return figures;
    }

    private static boolean sharesFactor(int a, int b) {
        return a == 0 ? b > 1 : sharesFactor(b % a, a);
    }

    private static String heading(String name, ShownUnit unit) {
        return name + " (" + unit.symbol() + ")";
    }
}
