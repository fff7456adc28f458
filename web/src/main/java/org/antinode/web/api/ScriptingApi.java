package org.antinode.web.api;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.antinode.format.AnalyzeCall;
import org.antinode.format.DesignCalls;
import org.antinode.format.ModesCall;
import org.antinode.format.ResponseCalls;
import org.antinode.format.TextFile;
import org.antinode.format.TuneCall;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.antinode.web.js.JsValues;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * The engine's exports. Bad input comes back as {@code {refusal: {path, reason}}}, which antinode.js throws as
 * an InputError; so anything thrown from here is a fault of the engine, and cause to leave Wasm for JavaScript.
 */
public final class ScriptingApi {
    private ScriptingApi() {}

    /** See {@link ModesCall}. */
    @JSExport
    public static @Nullable JSObject modes(JSObject model, JSObject options, JSObject onProgress) {
        return answer(
                () -> ModesCall.run(JsValues.read(model), JsValues.read(options), share -> report(onProgress, share)));
    }

    /** See {@link ResponseCalls}. */
    @JSExport
    public static @Nullable JSObject timeResponse(JSObject model, JSObject theCase, JSObject onProgress) {
        return answer(() -> ResponseCalls.timeResponse(
                JsValues.read(model), JsValues.read(theCase), share -> report(onProgress, share)));
    }

    /** See {@link ResponseCalls}. */
    @JSExport
    public static @Nullable JSObject frequencyResponse(JSObject model, JSObject theCase, JSObject onProgress) {
        return answer(() -> ResponseCalls.frequencyResponse(
                JsValues.read(model), JsValues.read(theCase), share -> report(onProgress, share)));
    }

    /** See {@link ResponseCalls}. */
    @JSExport
    public static @Nullable JSObject estimate(JSObject model, JSObject shape) {
        return answer(() -> ResponseCalls.estimate(JsValues.read(model), JsValues.read(shape)));
    }

    /** See {@link ResponseCalls}. */
    @JSExport
    public static @Nullable JSObject readTable(JSObject source) {
        Int8Array file = JsValues.bytesOf(source);
        return answer(() -> ResponseCalls.readTable(
                file == null ? JsValues.read(source) : new Json.Text(TextFile.decode(file.copyToJavaArray()))));
    }

    /** See {@link DesignCalls}. */
    @JSExport
    public static @Nullable JSObject solveFor(JSObject model, JSObject request, JSObject onProgress) {
        return answer(() ->
                DesignCalls.solveFor(JsValues.read(model), JsValues.read(request), share -> report(onProgress, share)));
    }

    /** See {@link DesignCalls}. */
    @JSExport
    public static @Nullable JSObject sweep(JSObject model, JSObject request, JSObject onProgress) {
        return answer(() ->
                DesignCalls.sweep(JsValues.read(model), JsValues.read(request), share -> report(onProgress, share)));
    }

    /** See {@link DesignCalls}. */
    @JSExport
    public static @Nullable JSObject fit(JSObject model, JSObject request, JSObject onProgress) {
        return answer(() ->
                DesignCalls.fit(JsValues.read(model), JsValues.read(request), share -> report(onProgress, share)));
    }

    /** See {@link DesignCalls}. */
    @JSExport
    public static @Nullable JSObject determinant(JSObject model, JSObject request) {
        return answer(() -> DesignCalls.determinant(JsValues.read(model), JsValues.read(request)));
    }

    /** See {@link AnalyzeCall}. */
    @JSExport
    public static @Nullable JSObject analyze(JSObject source, JSObject options, JSObject onProgress) {
        DoubleConsumer progress = share -> report(onProgress, share);
        Int8Array file = JsValues.bytesOf(source);
        return answer(() -> file == null
                ? AnalyzeCall.run(JsValues.read(source), JsValues.read(options), progress)
                : AnalyzeCall.ofFile(file.copyToJavaArray(), JsValues.read(options), progress));
    }

    /** See {@link TuneCall}. */
    @JSExport
    public static @Nullable JSObject tune(JSObject stringSet) {
        return answer(() -> TuneCall.run(JsValues.read(stringSet)));
    }

    private static @Nullable JSObject answer(Supplier<Json> call) {
        try {
            return JsValues.write(call.get());
        } catch (InputError error) {
            JsonObject refusal = JsonObject.builder()
                    .put("path", error.path())
                    .put("reason", error.reason())
                    .build();
            return JsValues.write(JsonObject.builder().put("refusal", refusal).build());
        }
    }

    @JSBody(
            params = {"listener", "share"},
            script = "if (typeof listener === 'function') listener(share);")
    private static native void report(JSObject listener, double share);
}
