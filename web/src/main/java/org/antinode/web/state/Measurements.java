package org.antinode.web.state;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.measure.Pairing;
import org.antinode.model.Check;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.units.Quantity;

/** The measured frequencies in a document's view, with their damping and the modes that the user paired them with. */
public record Measurements(JsonObject json) {
    /** Where they are in a document. */
    public static final String PATH = Cases.PATH + ".measure";

    private static final int MOST = 40;
    private static final int FIGURES = 6;

    /**
     * One frequency.
     *
     * @param damping NaN if it is not known
     * @param mode 0 if it is left out
     */
    public record Row(double hz, double damping, int mode) {}

    public static Measurements of(View view) {
        return new Measurements(view.json().object(Cases.KEY).object("measure"));
    }

    /** These, with the peaks of a recording in place of the frequencies. */
    public Measurements withPeaks(String source, List<JsonObject> peaks) {
        List<String> texts = new ArrayList<>();
        List<Json> found = new ArrayList<>();
        for (JsonObject peak : peaks) {
            String text = Decimal.compact(peak.number("hz", 0), FIGURES);
            texts.add(text);
            found.add(JsonObject.builder()
                    .put("hz", Quantity.parse(text, Dimension.FREQUENCY))
                    .build()
                    .with("damping", peak.get("damping")));
        }
        return new Measurements(Sketch.object("hz", String.join("  ", texts), "source", source)
                .with("peaks", new JsonArray(found))
                .with("vary", json.get("vary")));
    }

    /** These, with a frequency paired with a mode, or with 0 left out. Whatever had that mode is left out. */
    public Measurements withPair(List<Row> shown, double hz, int mode) {
        List<Json> pairs = new ArrayList<>();
        for (Row row : shown) {
            int own = row.hz == hz ? mode : row.mode == mode ? 0 : row.mode;
            pairs.add(JsonObject.builder().put("hz", row.hz).put("mode", own).build());
        }
        return new Measurements(json.with("pairs", new JsonArray(pairs)));
    }

    /** Ascending; an {@link InputError} at the field if one cannot be read. */
    public List<Double> frequencies() {
        List<Double> hz = new ArrayList<>();
        try {
            for (String item : items(json.text("hz", ""))) {
                double value = Check.positive("", Quantity.parse(item, Dimension.FREQUENCY));
                if (!hz.contains(value)) {
                    hz.add(value);
                }
            }
        } catch (InputError error) {
            throw error.under(PATH + ".hz");
        }
        if (hz.size() > MOST) {
            throw new InputError(PATH + ".hz", "The limit is " + MOST + " frequencies. Give fewer.");
        }
        hz.sort(Double::compare);
        return hz;
    }

    /** Parted by spaces, semicolons, or commas that cannot be decimal ones. A unit goes with the number before it. */
    private static List<String> items(String text) {
        String spaced = (text + " ").replace(", ", " ").replace(';', ' ');
        List<String> items = new ArrayList<>();
        for (int start = 0, end = 0; end < spaced.length(); end++) {
            if (Words.isSpace(spaced.charAt(end))) {
                String word = spaced.substring(start, end);
                start = end + 1;
                int comma = word.indexOf(',');
                if (comma >= 0 && (word.contains(".") || comma != word.lastIndexOf(','))) {
                    items.addAll(items(word.replace(',', ' ')));
                } else if (!word.isEmpty() && word.charAt(0) >= 'A' && word.charAt(0) <= 'z' && !items.isEmpty()) {
                    items.add(items.remove(items.size() - 1) + " " + word);
                } else if (!word.isEmpty()) {
                    items.add(word);
                }
            }
        }
        return items;
    }

    /** Each frequency with its mode: as the user paired it, or else as guessed among the modes left. */
    public List<Row> paired(double[] predicted) {
        double[] hz = Json.Numbers.of(frequencies()).values();
        int[] modes = Pairing.guess(hz, predicted);
        List<Integer> chosen = new ArrayList<>();
        for (double each : hz) {
            chosen.add((int) Math.min(predicted.length + 1, entry("pairs", each).number("mode", -1)));
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < hz.length; i++) {
            int mode = chosen.get(i) >= 0 ? chosen.get(i) : chosen.contains(modes[i]) ? 0 : modes[i];
            rows.add(new Row(
                    hz[i], entry("peaks", hz[i]).number("damping", Double.NaN), mode > predicted.length ? 0 : mode));
        }
        return rows;
    }

    private JsonObject entry(String list, double hz) {
        for (JsonObject entry : json.objects(list)) {
            if (entry.number("hz", 0) == hz) {
                return entry;
            }
        }
        return JsonObject.EMPTY;
    }
}
