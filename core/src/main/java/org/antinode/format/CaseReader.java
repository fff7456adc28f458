package org.antinode.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antinode.formula.Formula;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.response.Excitation;
import org.antinode.response.History;
import org.antinode.response.Load;
import org.antinode.response.Output;
import org.antinode.response.ResponseOptions;
import org.antinode.units.Dimension;

/** Reads the parts of a response's case. */
final class CaseReader {
    private static final Vocabulary<String> HISTORIES =
            Vocabulary.of("history", List.of("step", "halfSine", "sine", "table"), word -> word);
    private static final int MOST_LOADS = 100;

    private CaseReader() {}

    static ResponseOptions options(Fields fields, Member member) {
        ResponseOptions options = ResponseOptions.at(fields.positions("at", member.axis()));
        options = options.withDamping(fields.quantity("damping", Dimension.RATIO, 0));
        options = fields.has("modeCount") ? options.withModeCount(fields.wholeNumber("modeCount", 0)) : options;
        if (!fields.has("outputs")) {
            return options;
        }
        Vocabulary<Output> words = Vocabulary.of("output", Output.of(member.kind()), Output::word);
        List<Output> outputs = new ArrayList<>();
        fields.list("outputs").forEach(word -> outputs.add(words.read(word, "outputs[" + outputs.size() + "]")));
        return options.withOutputs(outputs);
    }

    static Excitation excitation(Fields fields, Member member) {
        Excitation excitation = new Excitation();
        if (fields.has("initial")) {
            readStart(
                    new Fields(
                            fields.required("initial"),
                            "initial",
                            List.of("displacement", "velocity", "pluck", "drop")),
                    member,
                    excitation);
        }
        List<Json> loads = fields.list("loads");
        if (loads.size() > MOST_LOADS) {
            throw new InputError("loads", "The limit is " + MOST_LOADS + " loads. Use fewer.");
        }
        for (int i = 0; i < loads.size(); i++) {
            Fields load = loadFields(loads.get(i), "loads[" + i + "]", "history");
            excitation.load(load(load, member), history(load.required("history"), load.pathOf("history")));
        }
        return excitation;
    }

    private static void readStart(Fields initial, Member member, Excitation excitation) {
        if (initial.has("displacement")) {
            excitation.displacement(formula(initial.required("displacement"), initial.pathOf("displacement")));
        }
        if (initial.has("velocity")) {
            excitation.velocity(formula(initial.required("velocity"), initial.pathOf("velocity")));
        }
        if (initial.has("pluck")) {
            Fields pluck = new Fields(initial.required("pluck"), initial.pathOf("pluck"), List.of("at", "height"));
            excitation.pluck(
                    Values.position(pluck.required("at"), member.axis(), pluck.pathOf("at")),
                    pluck.quantity("height", member.kind() == Kind.SHAFT ? Dimension.ANGLE : Dimension.LENGTH));
        }
        if (initial.has("drop") && member.kind() == Kind.SHAFT) {
            throw new InputError("initial.drop", "A fall does not twist a shaft. Give an initial velocity, in rad/s.");
        }
        initial.ifGiven("drop", Dimension.LENGTH, excitation::drop);
    }

    /** A number is a formula too. */
    static Formula formula(Json json, String path) {
        if (!(json instanceof Json.Text || json instanceof Json.Num)) {
            throw new InputError(path, "This is not a formula. Give text in x and L, such as sin(pi x/L).");
        }
        try {
            return Formula.parse(json instanceof Json.Text text ? text.value() : json.toString());
        } catch (InputError error) {
            throw error.under(path);
        }
    }

    /** The keys of a load of whatever type it is, and some more. */
    static Fields loadFields(Json json, String path, String... more) {
        List<String> keys = new ArrayList<>(List.of("type", "amplitude"));
        if (Fields.only(json, path, "type").choice("type", LoadType.WORDS) == LoadType.FORCE) {
            keys.add("at");
        }
        Collections.addAll(keys, more);
        return new Fields(json, path, keys);
    }

    static Load load(Fields load, Member member) {
        LoadType type = load.choice("type", LoadType.WORDS);
        double amplitude = load.quantity("amplitude", type.dimension(member.kind()));
        return load.build(() -> switch (type) {
            case FORCE -> Load.force(Values.position(load.required("at"), member.axis(), load.pathOf("at")), amplitude);
            case DISTRIBUTED -> Load.distributed(amplitude);
            case BASE -> Load.base(amplitude);
        });
    }

    private static History history(Json json, String path) {
        String type = Fields.only(json, path, "type").choice("type", HISTORIES);
        Fields fields = new Fields(
                json,
                path,
                switch (type) {
                    case "halfSine" -> List.of("type", "duration");
                    case "sine" -> List.of("type", "hz");
                    case "table" -> List.of("type", "time", "value");
                    default -> List.of("type");
                });
        return fields.build(() -> switch (type) {
            case "halfSine" -> History.halfSine(fields.quantity("duration", Dimension.TIME));
            case "sine" -> History.sine(fields.quantity("hz", Dimension.FREQUENCY));
            case "table" ->
                History.table(fields.quantities("time", Dimension.TIME), fields.quantities("value", Dimension.NUMBER));
            default -> History.step();
        });
    }
}
