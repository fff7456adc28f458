package org.antinode.format;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.antinode.input.InputError;
import org.antinode.input.Warning;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.modal.Field;
import org.antinode.modal.ModalResult;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.Mode;
import org.antinode.modal.ModeOptions;
import org.antinode.modal.Normalization;
import org.antinode.model.Axis;
import org.antinode.model.Member;

/** The scripting API's {@code modes}: a model and options in, the result out, all as JSON values. */
public final class ModesCall {
    private static final List<String> KEYS = List.of("count", "first", "points", "at", "normalize", "plane");
    private static final Vocabulary<String> PLANES = Vocabulary.of("plane", List.of("main", "other"), word -> word);
    private static final Vocabulary<Normalization> NORMALIZATIONS =
            Vocabulary.of("normalization", List.of(Normalization.values()), choice -> Words.lower(choice.name()));

    private ModesCall() {}

    /**
     * Reads the model and solves it.
     *
     * @param options an object, or null for the defaults
     * @param progress told the share of the work done, from 0 to 1
     * @throws InputError with the path of the first fault within its argument
     */
    public static JsonObject run(Json model, Json options, DoubleConsumer progress) {
        return run(ModelReader.read(model), options, progress);
    }

    /** The same for a model that has been read already. */
    public static JsonObject run(Member given, Json options, DoubleConsumer progress) {
        Fields fields = new Fields(options == Json.Literal.NULL ? JsonObject.EMPTY : options, "", KEYS);
        Member member =
                fields.has("plane") && fields.choice("plane", PLANES).equals("other") ? given.inOtherPlane() : given;
        ModalResult result = ModalSolver.solve(member, options(fields, member.axis()), progress);
        return JsonObject.builder(6)
                .put("x", result.x())
                .put("totalMass", result.totalMass())
                .put("bucklingFactor", result.bucklingFactor())
                .put("rigidModes", JsonArray.of(result.rigidModes(), ModesCall::mode))
                .put("modes", JsonArray.of(result.modes(), ModesCall::mode))
                .put("warnings", warnings(result.warnings()))
                .build();
    }

    static Json warnings(List<Warning> warnings) {
        return JsonArray.of(
                warnings,
                warning -> JsonObject.builder()
                        .put("path", warning.path())
                        .put("message", warning.message())
                        .build());
    }

    private static ModeOptions options(Fields fields, Axis axis) {
        ModeOptions options = ModeOptions.DEFAULT;
        options = fields.has("count") ? options.withCount(fields.wholeNumber("count", 0)) : options;
        options = fields.has("first") ? options.withFirst(fields.wholeNumber("first", 0)) : options;
        options = fields.has("points") ? options.withPoints(fields.wholeNumber("points", 0)) : options;
        if (fields.has("at")) {
            if (fields.has("points")) {
                throw new InputError("at", "This repeats points. Give one or the other.");
            }
            options = options.withPositions(fields.positions("at", axis));
        }
        return fields.has("normalize")
                ? options.withNormalization(fields.choice("normalize", NORMALIZATIONS))
                : options;
    }

    private static Json mode(Mode mode) {
        JsonObject.Builder json = JsonObject.builder(mode.shape().isPresent() ? 16 : 7);
        if (mode.number() > 0) {
            json.put("number", mode.number()).put("period", mode.period());
        }
        json.put("omega", mode.omega())
                .put("hz", mode.hz())
                .put("betaL", mode.betaL())
                .put("wavelength", mode.wavelength())
                .put("phaseSpeed", mode.phaseSpeed());
        mode.shape().ifPresent(shape -> {
            json.put("participation", shape.participation())
                    .put("effectiveMass", shape.effectiveMass())
                    .put("peak", shape.peak())
                    .put("nodes", shape.nodes())
                    .put("absorbers", shape.absorbers());
            for (Field field : shape.fields()) {
                json.put(field.word(), shape.values(field));
            }
        });
        return json.build();
    }
}
