package org.antinode.web.tuning;

import java.util.OptionalDouble;
import org.antinode.tuning.PitchDetector;
import org.antinode.tuning.Scale;
import org.antinode.tuning.StringSet;
import org.antinode.tuning.TunedString;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Microphone;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** Listens to the microphone, and shows how far the nearest string is from its pitch. */
final class Tuner {
    private static final int INTERVAL_MS = 120;

    /** A reading outlasts this many looks that hear nothing, so that it does not flicker as a string dies away. */
    private static final int LINGER = 5;

    private static final double IN_TUNE = 2;
    private static final double FULL_SCALE = 50;
    private static final double NEEDLE_DEGREES = 62;

    private final TuningState state;
    private final Microphone microphone = new Microphone();
    private final HTMLElement note = Dom.el("strong", "note");
    private final HTMLElement needle = Dom.el("div", "needle");
    private final HTMLElement reading = Dom.el("p", "");
    private final HTMLElement advice = Dom.el("p", "muted");
    private final HTMLElement failure = Dom.el("p", "error").withAttr("aria-live", "polite");
    private final HTMLElement button = Dom.button("", "", this::toggle);
    private final HTMLElement display;
    private final HTMLElement element;
    private boolean on;
    private int timer;
    private int misses;

    Tuner(TuningState state) {
        this.state = state;
        HTMLElement dial = Dom.el(
                "div",
                "dial",
                Dom.icon("scale", 240, 100, "M14 84A120 120 0 0 1 226 84"),
                Dom.icon("zone", 240, 100, "M114.8 20.4A120 120 0 0 1 125.2 20.4"),
                needle,
                Dom.text("span", "", "−50"),
                Dom.text("span", "", "+50"));
        display = Dom.el("div", "", note, dial.withAttr("aria-hidden", "true"), reading, advice);
        element = Dom.el("div", "form tuner", Dom.text("h2", "", "Tuner"), display, failure, button)
                .withAttr("role", "group")
                .withAttr("aria-label", "Tuner");
        stop();
    }

    HTMLElement element() {
        return element;
    }

    void stop() {
        on = false;
        microphone.stop();
        Window.clearTimeout(timer);
        display.setHidden(true);
        Dom.setText(button, "Tune by microphone");
    }

    private void toggle() {
        Dom.setText(failure, "");
        if (on) {
            stop();
            return;
        }
        on = true;
        Dom.setText(button, "Stop microphone");
        microphone.start(
                () -> {
                    display.setHidden(false);
                    misses = LINGER;
                    listen();
                    Dom.reveal(element);
                },
                sentence -> {
                    stop();
                    Dom.setText(failure, sentence);
                });
    }

    private void listen() {
        timer = Window.setTimeout(this::listen, INTERVAL_MS);
        double rate = microphone.sampleRate();
        OptionalDouble heard = PitchDetector.detect(microphone.latest(PitchDetector.windowSize(rate)), rate);
        StringSet set = state.solved();
        misses = heard.isPresent() && set != null ? 0 : misses + 1;
        if (set != null && heard.isPresent()) {
            show(set.strings().get(set.nearest(heard.getAsDouble())), heard.getAsDouble());
        } else if (misses > LINGER) {
            Dom.setText(note, "–");
            Dom.setText(reading, "Play one open string");
            Dom.setText(advice, "No sound leaves this device");
            needle.setHidden(true);
        }
    }

    private void show(TunedString string, double hz) {
        double cents = Scale.cents(hz, string.frequency());
        boolean inTune = Math.abs(cents) < IN_TUNE;
        String whole = Decimal.fixed(Math.abs(cents), Math.abs(cents) < 9.95 ? 1 : 0);
        double change = string.tensionToMend(hz);
        Dom.setText(note, string.note().label());
        Dom.setText(
                reading,
                whole + " cents " + (cents < 0 ? "flat" : "sharp") + " · " + Decimal.significant(hz, 5) + " Hz");
        Dom.setText(
                advice,
                inTune
                        ? "In tune"
                        : (change > 0 ? "Tighten by " : "Loosen by ")
                                + state.workspace.view().units().format(Dimension.FORCE, Math.abs(change), 2));
        needle.setHidden(false);
        Dom.setClass(needle, "in-tune", inTune);
        Dom.setStyle(needle, "--turn", NEEDLE_DEGREES * Math.max(-1, Math.min(1, cents / FULL_SCALE)), "deg");
    }
}
