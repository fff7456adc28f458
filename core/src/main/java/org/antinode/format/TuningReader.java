package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.model.Check;
import org.antinode.tuning.Note;
import org.antinode.tuning.Scale;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.StringSpec;
import org.antinode.tuning.Temperament;
import org.antinode.tuning.TunedString;
import org.antinode.units.Dimension;

/** Reads and solves a tuning document, as docs/format.md describes it. */
public final class TuningReader {
    /** The temperaments. */
    public static final Vocabulary<Temperament> TEMPERAMENTS = Vocabulary.of(
                    "temperament", List.of(Temperament.values()), choice -> Words.lower(choice.name()))
            .with(Temperament.EQUAL, "equal temperament")
            .with(Temperament.PYTHAGOREAN, "pure fifths");

    private static final Vocabulary<String> KIND = Vocabulary.of("kind", List.of("tuning"), word -> word);
    private static final List<String> KEYS =
            List.of("format", "title", "kind", "length", "a4", "temperament", "strings", "view");
    private static final List<String> STRING_KEYS =
            List.of("note", "frequency", "length", "tension", "massPerLength", "rated", "diameter", "core", "material");

    private TuningReader() {}

    /**
     * Reads a JSON object, or its text.
     *
     * @throws InputError with the path of the first fault
     */
    public static StringSet read(Json document) {
        JsonObject opened = Documents.open(document);
        Fields kind = Fields.only(opened, "", "kind");
        if (kind.has("kind")) {
            kind.choice("kind", KIND);
        }
        Fields fields = new Fields(opened, "", KEYS);
        fields.checkText("title");
        Scale scale = new Scale(
                fields.quantity("a4", Dimension.FREQUENCY, Scale.CONCERT.a4()),
                fields.has("temperament") ? fields.choice("temperament", TEMPERAMENTS) : Temperament.EQUAL);
        double length =
                fields.has("length") ? Check.positive("length", fields.quantity("length", Dimension.LENGTH)) : 0;
        List<Json> items = fields.list("strings");
        if (items.size() > Limits.STRINGS) {
            throw new InputError("strings", "The limit is 1,000 strings. Use fewer.");
        }
        List<TunedString> strings = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Fields string = new Fields(items.get(i), "strings[" + i + "]", STRING_KEYS);
            strings.add(string.build(() -> spec(string, length).solve(scale)));
        }
        return new StringSet(scale, strings);
    }

    private static StringSpec spec(Fields string, double setLength) {
        StringSpec spec = setLength > 0 ? new StringSpec().length(setLength) : new StringSpec();
        if (string.has("note")) {
            spec.note(note(string));
        }
        string.ifGiven("frequency", Dimension.FREQUENCY, spec::frequency);
        string.ifGiven("length", Dimension.LENGTH, spec::length);
        string.ifGiven("tension", Dimension.FORCE, spec::tension);
        string.ifGiven("massPerLength", Dimension.MASS_PER_LENGTH, spec::massPerLength);
        string.ifGiven("diameter", Dimension.LENGTH, spec::diameter);
        string.ifGiven("core", Dimension.LENGTH, spec::core);
        if (string.has("rated")) {
            Fields rated =
                    new Fields(string.required("rated"), string.pathOf("rated"), List.of("tension", "note", "length"));
            spec.rated(
                    rated.quantity("tension", Dimension.FORCE),
                    note(rated),
                    rated.quantity("length", Dimension.LENGTH));
        }
        if (string.has("material")) {
            spec.material(MaterialReader.readForTuning(string.required("material"), string.pathOf("material")));
        }
        return spec;
    }

    private static Note note(Fields fields) {
        String name = fields.text("note");
        try {
            return Note.parse(name);
        } catch (InputError error) {
            throw error.under(fields.pathOf("note"));
        }
    }
}
