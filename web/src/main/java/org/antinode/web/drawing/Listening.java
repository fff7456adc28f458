package org.antinode.web.drawing;

import java.util.List;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonArray;
import org.antinode.json.JsonObject;
import org.antinode.tuning.Partial;
import org.antinode.tuning.Timbre;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Speaker;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Solution;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The Listen button, with the notice that says what is playing, or why nothing can be heard. */
final class Listening implements Engine.Listener {
    private static final int MODES_STRUCK = 40;
    private static final int NOTICE_MS = 9000;

    /** Three places, so that no mode is missed for having a node where it is struck. */
    private static final List<String> STRUCK_AT = List.of("13%", "41%", "87%");

    private final Speaker speaker;
    private final Engine.Lane lane;
    private final HTMLElement button = Dom.button("", "Listen", this::playMode);
    private final HTMLElement text = Dom.el("span", "");
    private final HTMLElement notice = Dom.el("div", "calm", text, Dom.button("link", "Strike it", this::strike));
    private final HTMLElement status = Dom.el("div", "status", notice).withAttr("aria-live", "polite");
    private @Nullable Solution solution;
    private @Nullable ModeRow mode;
    private int timer;

    Listening(Speaker speaker, Engine engine) {
        this.speaker = speaker;
        lane = engine.newLane();
        notice.setHidden(true);
    }

    HTMLElement button() {
        return button;
    }

    HTMLElement notice() {
        return status;
    }

    void show(@Nullable Solution shown, @Nullable ModeRow selected) {
        solution = shown;
        mode = selected;
        lane.cancel();
        notice.setHidden(true);
        Dom.setDisabled(button, selected == null);
    }

    private void playMode() {
        ModeRow playing = mode;
        if (playing == null) {
            return;
        }
        String hz = Decimal.significant(playing.hz(), 3) + " Hz";
        if (Timbre.pure(playing.hz()).isEmpty()) {
            tell(hz + " is " + (playing.hz() < Timbre.LOWEST ? "below" : "above")
                    + " hearing range (20 Hz to 20 kHz).");
        } else if (canPlay()) {
            speaker.play(Timbre.pure(playing.hz()));
            tell(playing.name() + " alone, " + hz + (playing.hz() < 150 ? ": low for a small speaker." : "."));
        }
    }

    private void strike() {
        if (solution != null && canPlay()) {
            JsonObject options = JsonObject.builder()
                    .put("count", MODES_STRUCK)
                    .put("at", JsonArray.of(STRUCK_AT, Json.Text::new))
                    .build();
            lane.call("modes", solution.model(), options, this);
        }
    }

    private boolean canPlay() {
        boolean can = speaker.wake();
        if (!can) {
            tell("This browser cannot play sound.");
        }
        return can;
    }

    @Override
    public void progress(double share) {
        tell("Solving… " + Decimal.fixed(100 * share, 0) + " %");
    }

    @Override
    public void done(JsonObject result) {
        List<JsonObject> modes = result.objects("modes");
        double[] hz = new double[modes.size()];
        double[] strengths = new double[modes.size()];
        for (int i = 0; i < hz.length; i++) {
            hz[i] = modes.get(i).number("hz", 0);
            for (double displacement : modes.get(i).numbers("displacement")) {
                strengths[i] += displacement * displacement;
            }
        }
        List<Partial> sound = Timbre.struck(hz, strengths);
        speaker.play(sound);
        tell(
                sound.isEmpty()
                        ? "None of its first " + hz.length + " modes is in hearing range."
                        : "Struck: " + sound.size() + " of its first " + hz.length + " modes can be heard.");
    }

    @Override
    public void failed(InputError error) {
        tell(error.reason());
    }

    private void tell(String sentence) {
        notice.setHidden(false);
        Dom.setText(text, sentence);
        Window.clearTimeout(timer);
        timer = Window.setTimeout(() -> notice.setHidden(Dom.focusedName(notice).isEmpty()), NOTICE_MS);
    }
}
