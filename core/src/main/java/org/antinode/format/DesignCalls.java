package org.antinode.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.antinode.design.Fit;
import org.antinode.design.Survey;
import org.antinode.design.Target;
import org.antinode.design.Variable;
import org.antinode.input.InputError;
import org.antinode.input.Warning;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.modal.Determinant;
import org.antinode.modal.ModalSolver;
import org.antinode.modal.ModeOptions;
import org.antinode.model.Check;
import org.antinode.model.Member;
import org.antinode.units.Dimension;

/** The scripting API's {@code solveFor}, {@code sweep}, {@code fit} and {@code determinant}, on JSON values. */
public final class DesignCalls {
    private static final List<String> SWEEP_KEYS = List.of("vary", "from", "to", "points", "scale", "count", "refine");
    private static final Vocabulary<String> SCALES = Vocabulary.of(
                    "scale", List.of("linear", "logarithmic"), word -> word)
            .with("logarithmic", "log");

    private DesignCalls() {}

    /** The value of one input that puts a mode at a frequency; an {@link InputError} has its path in either argument. */
    public static JsonObject solveFor(Json model, Json target, DoubleConsumer progress) {
        NumericInputs inputs = new NumericInputs(model);
        Fields fields = new Fields(target, "", List.of("vary", "mode", "hz"));
        NumericInput input = inputs.named(fields.text("vary"));
        int mode = fields.wholeNumber("mode", 1);
        double value = Target.valueFor(
                input.in(inputs.document()), mode, fields.quantity("hz", Dimension.FREQUENCY), progress);
        return changed(inputs.document(), input, value, mode, List.of()).build();
    }

    /** The value of one input that suits measured frequencies best; an {@link InputError} has its path in either argument. */
    public static JsonObject fit(Json model, Json request, DoubleConsumer progress) {
        NumericInputs inputs = new NumericInputs(model);
        Fields fields = new Fields(request, "", List.of("vary", "measured"));
        NumericInput input = inputs.named(fields.text("vary"));
        List<Fit.Pair> pairs = new ArrayList<>();
        int highest = 1;
        for (Json item : fields.list("measured")) {
            Fields pair = new Fields(item, "measured[" + pairs.size() + "]", List.of("mode", "hz"));
            int mode = pair.wholeNumber("mode", 0);
            pairs.add(pair.build(() -> new Fit.Pair(mode, pair.quantity("hz", Dimension.FREQUENCY))));
            highest = Math.max(highest, mode);
        }
        Fit fit = Fit.of(input.in(inputs.document()), pairs, progress);
        return changed(inputs.document(), input, fit.value(), highest, fit.warnings())
                .put("hz", Json.Numbers.of(fit.predicted()))
                .put("misfit", fit.misfit())
                .build();
    }

    /** The first frequencies over a range of one input; an {@link InputError} has its path in either argument. */
    public static JsonObject sweep(Json model, Json request, DoubleConsumer progress) {
        NumericInputs inputs = new NumericInputs(model);
        Fields fields = new Fields(request, "", SWEEP_KEYS);
        NumericInput input = inputs.named(fields.text("vary"));
        Survey.Range range = new Survey.Range(
                bound(fields, "from", input),
                bound(fields, "to", input),
                fields.wholeNumber("points", 101),
                fields.has("scale") && fields.choice("scale", SCALES).equals("logarithmic"));
        List<Survey.Point> points = Survey.of(
                input.in(inputs.document()), range, fields.wholeNumber("count", 6), fields.flag("refine"), progress);
        return JsonObject.builder()
                .put("points", JsonArray.of(points, DesignCalls::point))
                .put("warnings", ModesCall.warnings(leftBehind(inputs.document(), input)))
                .build();
    }

    /** The left side of the frequency equation at {@code hz}; an {@link InputError} has its path in either argument. */
    public static JsonObject determinant(Json model, Json request) {
        Determinant determinant = new Determinant(ModelReader.read(model));
        double[] hz = new Fields(request, "", List.of("hz")).quantities("hz", Dimension.FREQUENCY);
        double[] signs = new double[hz.length];
        double[] logs = new double[hz.length];
        for (int i = 0; i < hz.length; i++) {
            Determinant.Value value = determinant.at(Check.positive("hz[" + i + "]", hz[i]));
            signs[i] = value.sign();
            logs[i] = value.log();
        }
        return JsonObject.builder()
                .put("sign", signs)
                .put("log", logs)
                .put("warnings", ModesCall.warnings(List.of()))
                .build();
    }

    private static double bound(Fields fields, String key, NumericInput input) {
        if (input.nature() != Variable.Nature.PLACE) {
            return fields.quantity(key, input.dimension());
        }
        Json given = fields.required(key);
        try {
            return Values.position(given, input.typical());
        } catch (InputError error) {
            throw error.under(key);
        }
    }

    private static Json point(Survey.Point point) {
        JsonObject.Builder json =
                JsonObject.builder().put("value", point.value()).put("hz", Json.Numbers.of(point.hz()));
        return (point.reason().isEmpty() ? json : json.put("reason", point.reason())).build();
    }

    private static JsonObject.Builder changed(
            JsonObject document, NumericInput input, double value, int mode, List<Warning> own) {
        JsonObject model = input.with(document, new Json.Num(value));
        List<Warning> warnings = new ArrayList<>(own);
        warnings.addAll(leftBehind(document, input));
        warnings.addAll(ModalSolver.solve(
                        ModelReader.read(model),
                        ModeOptions.DEFAULT.withCount(mode).withPoints(0))
                .warnings());
        return JsonObject.builder()
                .put("value", value)
                .put("model", model.with(NumericInput.spelling(model, "format"), new Json.Num(Documents.FORMAT)))
                .put("warnings", ModesCall.warnings(warnings));
    }

    /** An attachment that is at the right end by its distance stays there when the length changes, which is seldom meant. */
    private static List<Warning> leftBehind(JsonObject document, NumericInput input) {
        if (!input.path().endsWith(".length")) {
            return List.of();
        }
        Member member = ModelReader.read(document);
        for (int i = 0; i < member.attachments().size(); i++) {
            String path = "attachments[" + i + "].at";
            Json at = requireNonNull(NumericInput.find(document, path));
            if (member.attachments().get(i).at() == member.length()
                    && Values.position(at, 2 * member.length()) < 1.5 * member.length()) {
                return List.of(new Warning(
                        path,
                        "An attachment is at the right end by its distance, so it stays put as the length changes."
                                + " To move it with the end, give its position as “right”."));
            }
        }
        return List.of();
    }
}
