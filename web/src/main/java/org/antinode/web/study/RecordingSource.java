package org.antinode.web.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Microphone;
import org.antinode.web.browser.UserFiles;
import org.antinode.web.controls.Choice;
import org.antinode.web.state.Measurements;
import org.antinode.web.state.SampleRecording;
import org.antinode.web.state.Sketch;
import org.antinode.web.state.TapCapture;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.typedarrays.Int8Array;

/** Gets a recording from a file, the microphone or the sample, has it analysed, and puts its peaks in the document. */
final class RecordingSource implements Engine.Listener {
    private static final String RECORD = "Record a tap";

    private final Workspace workspace;
    private final Runnable onAnalysis;
    private final Engine.Lane lane;
    private final Microphone microphone = new Microphone();
    private final HTMLElement record = Dom.button("", RECORD, this::toggleRecording);
    private final HTMLElement status = Dom.el("p", "hint").withAttr("role", "status");
    private final Choice channels = new Choice("Channel", this::chooseChannel);
    private final HTMLElement channelRow =
            Dom.el("div", "row", Dom.text("span", "", "Channel"), Dom.el("div", "controls", channels.element()));
    private final HTMLElement element;
    private @Nullable TapCapture capture;
    private @Nullable Int8Array file;
    private boolean listening;
    private boolean analysing;
    private String name = "";
    private JsonObject analysis = JsonObject.EMPTY;
    private Measurements analysed = new Measurements(JsonObject.EMPTY);

    /** {@code onAnalysis} is run when there is a new one, which may leave the document as it was. */
    RecordingSource(Workspace workspace, Engine engine, Runnable onAnalysis) {
        this.workspace = workspace;
        this.onAnalysis = onAnalysis;
        lane = engine.newLane();
        HTMLElement chooser =
                UserFiles.chooser("Open WAV or CSV", ".wav,.csv,.tsv,.txt,.dat,audio/wav,text/*", this::open);
        element = Dom.el(
                "div",
                "sources",
                Dom.el(
                        "div",
                        "controls",
                        record,
                        Dom.el("label", "file-button", Dom.text("span", "", "Open WAV or CSV"), chooser)),
                Dom.el("div", "actions", Dom.button("link leaves", "Try a synthetic sample", this::openSample)),
                status,
                channelRow);
        channelRow.setHidden(true);
    }

    HTMLElement element() {
        return element;
    }

    /** The analysis that these measurements came from; empty if they were typed, or came by a link. */
    JsonObject analysisOf(Measurements shown) {
        boolean same = analysis.size() > 0
                && Objects.equals(shown.json().get("peaks"), analysed.json().get("peaks"));
        channelRow.setHidden(
                !same || file == null || analysis.objects("channels").size() < 2);
        return same ? analysis : JsonObject.EMPTY;
    }

    void open(String fileName, Int8Array bytes) {
        begin(fileName, bytes);
        lane.call("analyze", bytes, JsonObject.EMPTY, this);
    }

    /** Stops listening and analysing. */
    void stop() {
        if (listening || analysing) {
            lane.cancel();
            tell("", false);
        }
        microphone.stop();
        capture = null;
        listening = false;
        analysing = false;
        Dom.setText(record, RECORD);
    }

    private void chooseChannel(String index) {
        Int8Array bytes = requireNonNull(file);
        begin(name, bytes);
        lane.call("analyze", bytes, Sketch.object("channel", index), this);
    }

    private void openSample() {
        workspace.open(SampleRecording.ruler());
        analyse(SampleRecording.NAME, SampleRecording.sound());
    }

    private void analyse(String source, JsonObject sound) {
        begin(source, null);
        lane.call("analyze", sound, JsonObject.EMPTY, this);
    }

    private void begin(String source, @Nullable Int8Array bytes) {
        stop();
        name = source;
        file = bytes;
        analysing = true;
        tell("Analysing…", false);
    }

    private void toggleRecording() {
        TapCapture heard = capture;
        if (listening && heard != null) {
            analyse("Microphone", heard.sound());
            return;
        }
        boolean wasListening = listening;
        stop();
        if (!wasListening) {
            listening = true;
            Dom.setText(record, "Stop");
            tell("Waiting for the microphone…", false);
            microphone.start(this::listen, sentence -> {
                stop();
                tell(sentence, true);
            });
        }
    }

    private void listen() {
        TapCapture fresh = new TapCapture(microphone.sampleRate());
        capture = fresh;
        microphone.stream(chunk -> {
            fresh.add(chunk);
            tell(
                    fresh.hasHeardTap()
                            ? "Recording: let it ring…"
                            : "Listening. Tap the specimen once, near the microphone.",
                    false);
            if (fresh.isComplete()) {
                analyse("Microphone", fresh.sound());
            }
        });
    }

    @Override
    public void progress(double share) {
        // It takes a second or two, and the status says so already.
    }

    @Override
    public void done(JsonObject result) {
        analysing = false;
        tell("", false);
        analysis = result;
        channels.clear();
        List<Json> names = result.get("channels") instanceof JsonArray list ? list.items() : List.of();
        for (int i = 0; i < names.size(); i++) {
            channels.option(Integer.toString(i), ((Json.Text) names.get(i)).value());
        }
        channels.show(Integer.toString((int) result.number("channel", 0)));
        analysed = Measurements.of(workspace.view()).withPeaks(name, result.objects("peaks"));
        workspace.set(Measurements.PATH, analysed.json());
        onAnalysis.run();
    }

    @Override
    public void failed(InputError error) {
        analysing = false;
        tell(file == null ? error.reason() : Words.quote(name) + " cannot be used. " + error.reason(), true);
        // A silent channel can still be exchanged for another, but another file's channels cannot.
        file = name.equals(analysed.json().text("source", "")) ? file : null;
        channelRow.setHidden(channelRow.isHidden() || file == null);
    }

    private void tell(String sentence, boolean isFault) {
        Dom.setText(status, sentence);
        status.setClassName(isFault ? "error" : "hint");
    }
}
