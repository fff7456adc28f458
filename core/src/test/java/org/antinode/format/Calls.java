package org.antinode.format;

import java.util.List;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;

/** The scripting API on the JVM. */
public final class Calls {
    private Calls() {}

    /** Makes the call named {@code call} with the list {@code args}. */
    public static Json run(JsonObject request) {
        List<Json> args = ((JsonArray) request.get("args")).items();
        Json second = args.size() > 1 ? args.get(1) : Json.Literal.NULL;
        return switch (request.text("call", "")) {
            case "modes" -> ModesCall.run(args.get(0), second, share -> {});
            case "timeResponse" -> ResponseCalls.timeResponse(args.get(0), second, share -> {});
            case "frequencyResponse" -> ResponseCalls.frequencyResponse(args.get(0), second, share -> {});
            case "estimate" -> ResponseCalls.estimate(args.get(0), second);
            case "solveFor" -> DesignCalls.solveFor(args.get(0), second, share -> {});
            case "sweep" -> DesignCalls.sweep(args.get(0), second, share -> {});
            case "tune" -> TuneCall.run(args.get(0));
            default -> throw new IllegalArgumentException("No such call: " + request.get("call"));
        };
    }
}
