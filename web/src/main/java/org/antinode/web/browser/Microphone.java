package org.antinode.web.browser;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float64Array;

/** The latest sound at the microphone. It goes no further than this page. */
public final class Microphone {
    @JSFunctor
    private interface Failure extends JSObject {
        void accept(String name);
    }

    @JSFunctor
    private interface Chunks extends JSObject {
        void accept(Float64Array samples);
    }

    private @Nullable JSObject session;

    /**
     * Asks for the microphone. Call it within a gesture.
     *
     * @param failed told one plain sentence if the microphone is refused, missing or lost
     */
    public void start(Runnable ready, Consumer<String> failed) {
        stop();
        session = open(ready::run, name -> {
            stop();
            failed.accept(sentence(name));
        });
    }

    public void stop() {
        close(session);
        session = null;
    }

    /** In Hz. */
    public double sampleRate() {
        return sampleRate(session);
    }

    /** The latest samples, from −1 to 1; their number must be a power of two. */
    public double[] latest(int count) {
        return read(session, count).copyToJavaArray();
    }

    /** From now until {@link #stop}, hands on every sample. */
    public void stream(Consumer<double[]> listener) {
        stream(session, samples -> listener.accept(samples.copyToJavaArray()));
    }

    // A worklet would need a file of its own, which the single file and a strict policy between them rule out.
    @JSBody(
            params = {"line", "chunks"},
            script = "line.tap = line.context.createScriptProcessor(8192, 1, 1);"
                    + " line.tap.onaudioprocess = function (event) { if (!line.closed) chunks(new Float64Array(event.inputBuffer.getChannelData(0))); };"
                    + " line.source.connect(line.tap); line.tap.connect(line.context.destination);")
    private static native void stream(@Nullable JSObject line, Chunks chunks);

    private static String sentence(String errorName) {
        return switch (errorName) {
            case "NotAllowedError", "SecurityError" ->
                "The microphone was refused; allow it in the browser's settings for this site.";
            case "NotFoundError", "OverconstrainedError" -> "This device has no microphone that the browser can find.";
            case "TypeError" -> "The browser offers no microphone here; it needs the page to be served over HTTPS.";
            default -> "The microphone is not available; another program may be using it.";
        };
    }

    // Echo and noise filters would take a steady tone for noise.
    @JSBody(
            params = {"ready", "failed"},
            script = "var line = {}; function fail(error) { if (!line.closed) failed(error.name || ''); }"
                    + " try { line.context = new AudioContext(); line.analyser = line.context.createAnalyser();"
                    + " navigator.mediaDevices.getUserMedia({audio: {echoCancellation: false, noiseSuppression: false,"
                    + " autoGainControl: false}}).then(function (stream) { line.tracks = stream.getTracks();"
                    + " if (line.closed) return line.tracks.forEach(function (track) { track.stop(); });"
                    + " line.tracks[0].onended = fail; line.source = line.context.createMediaStreamSource(stream);"
                    + " line.source.connect(line.analyser); line.context.resume(); ready(); }).catch(fail);"
                    + " } catch (error) { setTimeout(fail, 0, error); } return line;")
    private static native JSObject open(Action ready, Failure failed);

    @JSBody(
            params = "line",
            script =
                    "if (!line) return; line.closed = true; (line.tracks || []).forEach(function (track) { track.stop(); });"
                            + " if (line.context) line.context.close();")
    private static native void close(@Nullable JSObject line);

    @JSBody(params = "line", script = "return line.context.sampleRate;")
    private static native double sampleRate(@Nullable JSObject line);

    @JSBody(
            params = {"line", "count"},
            script =
                    "if (line.analyser.fftSize !== count) line.analyser.fftSize = count; var samples = new Float32Array(count);"
                            + " line.analyser.getFloatTimeDomainData(samples); return new Float64Array(samples);")
    private static native Float64Array read(@Nullable JSObject line, int count);
}
