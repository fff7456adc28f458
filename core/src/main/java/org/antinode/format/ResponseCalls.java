package org.antinode.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.antinode.input.InputError;
import org.antinode.input.Limits;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.model.Check;
import org.antinode.model.Member;
import org.antinode.response.Estimate;
import org.antinode.response.FrequencyResponse;
import org.antinode.response.Load;
import org.antinode.response.Response;
import org.antinode.response.ResponseOptions;
import org.antinode.response.Spectral;
import org.antinode.response.TimeResponse;
import org.antinode.units.Dimension;

/** The scripting API's {@code timeResponse}, {@code frequencyResponse} and {@code estimate}, on JSON values. */
public final class ResponseCalls {
    private static final List<String> TIME_KEYS =
            List.of("at", "damping", "modeCount", "outputs", "times", "duration", "steps", "initial", "loads");
    private static final List<String> FREQUENCY_KEYS = List.of("at", "damping", "modeCount", "outputs", "load", "hz");
    private static final int USUAL_STEPS = 1000;

    private ResponseCalls() {}

    /** Reads the model and the case, and solves; an {@link InputError} has the path of the first fault within either. */
    public static JsonObject timeResponse(Json model, Json theCase, DoubleConsumer progress) {
        Member member = ModelReader.read(model);
        Fields fields = new Fields(theCase, "", TIME_KEYS);
        ResponseOptions options = CaseReader.options(fields, member);
        TimeResponse response =
                TimeResponse.of(member, CaseReader.excitation(fields, member), times(fields), options, progress);
        return result(
                        response,
                        (station, json) -> response.outputs()
                                .forEach(output -> response.values(output, station)
                                        .ifPresent(values -> json.put(output.word(), values))),
                        absorber -> new Json.Numbers(response.absorber(absorber)))
                .put("times", response.times())
                .build();
    }

    /** Reads the model and the case, and solves; an {@link InputError} has the path of the first fault within either. */
    public static JsonObject frequencyResponse(Json model, Json theCase, DoubleConsumer progress) {
        Member member = ModelReader.read(model);
        Fields fields = new Fields(theCase, "", FREQUENCY_KEYS);
        ResponseOptions options = CaseReader.options(fields, member);
        Load load = CaseReader.load(CaseReader.loadFields(fields.required("load"), "load"), member);
        FrequencyResponse response =
                FrequencyResponse.of(member, load, fields.quantities("hz", Dimension.FREQUENCY), options, progress);
        return result(
                        response,
                        (station, json) -> {
                            response.outputs()
                                    .forEach(output -> response.values(output, station)
                                            .ifPresent(values -> json.put(output.word(), complex(values))));
                            response.transmissibility(station)
                                    .ifPresent(values -> json.put("transmissibility", complex(values)));
                        },
                        absorber -> complex(response.absorber(absorber)))
                .put("hz", response.hz())
                .build();
    }

    /** Takes as the shape a formula, or {@code {formula, at}} to get the equivalent mass and spring at a point too. */
    public static JsonObject estimate(Json model, Json shape) {
        Member member = ModelReader.read(model);
        Fields fields = shape instanceof JsonObject ? new Fields(shape, "shape", List.of("formula", "at")) : null;
        Estimate estimate =
                Estimate.of(member, CaseReader.formula(fields == null ? shape : fields.required("formula"), "shape"));
        JsonObject.Builder json = JsonObject.builder()
                .put("omega", estimate.omega())
                .put("hz", estimate.omega() / (2 * Math.PI))
                .put("stiffness", estimate.stiffness())
                .put("mass", estimate.mass())
                .put("exactOmega", estimate.exactOmega())
                .put("error", estimate.error());
        if (fields != null && fields.has("at")) {
            Estimate.Equivalent at =
                    estimate.equivalentAt(Values.position(fields.required("at"), member.axis(), "shape.at"));
            json.put(
                    "equivalent",
                    JsonObject.builder()
                            .put("mass", at.mass())
                            .put("stiffness", at.stiffness())
                            .put("exactMass", at.exactMass())
                            .put("exactStiffness", at.exactStiffness())
                            .build());
        }
        return json.put("warnings", ModesCall.warnings(estimate.warnings())).build();
    }

    /** Reads a load's table from its text, or from the bytes of its file, as {@code {time, value}}. */
    public static JsonObject readTable(Json source) {
        String text = source instanceof Json.Text given ? given.value() : null;
        if (source instanceof Json.Numbers numbers) {
            byte[] bytes = new byte[numbers.values().length];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (int) numbers.values()[i];
            }
            text = TextFile.decode(bytes);
        }
        if (text == null) {
            throw new InputError("", "This is not a table. Give its text, or the bytes of its file as a Uint8Array.");
        }
        TwoColumns table = TwoColumns.parse(text);
        return JsonObject.builder()
                .put("time", table.time())
                .put("value", table.value())
                .put("warnings", new JsonArray(List.of()))
                .build();
    }

    private static double[] times(Fields fields) {
        if (!fields.has("duration") && !fields.has("steps")) {
            return fields.quantities("times", Dimension.TIME);
        }
        if (fields.has("times")) {
            throw new InputError("times", "This repeats duration and steps. Give one or the other.");
        }
        double duration = Check.positive("duration", fields.quantity("duration", Dimension.TIME));
        int steps = fields.wholeNumber("steps", USUAL_STEPS);
        if (steps < 1 || steps >= Limits.RESULT_NUMBERS / 4) {
            throw new InputError(
                    "steps",
                    "Give a whole number from 1 on, few enough for the limit of 20 million numbers in a result.");
        }
        double[] times = new double[steps + 1];
        Arrays.setAll(times, i -> duration * ((double) i / steps));
        return times;
    }

    private static JsonObject.Builder result(
            Response response, BiConsumer<Integer, JsonObject.Builder> fillStation, IntFunction<Json> absorber) {
        double[] x = response.x();
        List<Json> stations = new ArrayList<>();
        for (int s = 0; s < x.length; s++) {
            JsonObject.Builder station = JsonObject.builder().put("x", x[s]);
            fillStation.accept(s, station);
            stations.add(station.build());
        }
        List<Json> absorbers = new ArrayList<>();
        for (int a = 0; a < response.absorberCount(); a++) {
            absorbers.add(
                    JsonObject.builder().put("displacement", absorber.apply(a)).build());
        }
        return JsonObject.builder()
                .put("stations", new JsonArray(stations))
                .put("absorbers", new JsonArray(absorbers))
                .put("modeCount", response.modeCount())
                .put(
                        "modes",
                        JsonArray.of(
                                response.modes(),
                                mode -> JsonObject.builder()
                                        .put("number", mode.number())
                                        .put("hz", mode.hz())
                                        .put("amplitude", mode.amplitude())
                                        .put("initialDisplacement", mode.initialDisplacement())
                                        .put("initialVelocity", mode.initialVelocity())
                                        .build()))
                .put("warnings", ModesCall.warnings(response.warnings()));
    }

    private static Json complex(Spectral values) {
        return JsonObject.builder()
                .put("re", values.re())
                .put("im", values.im())
                .put("amplitude", values.amplitude())
                .put("phase", values.phase())
                .build();
    }
}
