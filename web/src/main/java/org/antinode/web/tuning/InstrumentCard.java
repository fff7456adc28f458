package org.antinode.web.tuning;

import java.util.ArrayList;
import java.util.List;
import org.antinode.tuning.Timbre;
import org.antinode.tuning.TunedString;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;
import org.antinode.web.browser.Speaker;
import org.antinode.web.drawing.Animation;
import org.antinode.web.state.Unknown;
import org.antinode.web.state.View;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;

/** The card with the strings drawn over their fingerboard. Tapping a string plucks it. */
final class InstrumentCard {
    private static final double RING_SECONDS = 2.2;
    private static final double SWINGS_PER_SECOND = 5;
    private static final int STEPS = 48;

    private final TuningState state;
    private final Speaker speaker;
    private final HTMLCanvasElement canvas =
            (HTMLCanvasElement) Dom.el("canvas", "").withAttr("role", "img");
    private final Pen pen = new Pen(canvas);
    private final Animation animation = new Animation(this::advance);
    private final HTMLElement headline = Dom.el("strong", "headline");
    private final HTMLElement caption = Dom.el("span", "muted").withAttr("aria-live", "polite");
    private final HTMLElement hold = Dom.button("chip", "Hold tone", this::toggleHold);
    private final HTMLElement open;
    private final HTMLElement buttons = Dom.el("div", "plucks");
    private final HTMLElement stage = Dom.el("div", "stage result", canvas, buttons);
    private final HTMLElement element;
    private final List<HTMLElement> plucks = new ArrayList<>();

    private boolean holding;
    private double heldHz;
    private double sincePluck = RING_SECONDS;

    InstrumentCard(TuningState state, Speaker speaker, HTMLElement status) {
        this.state = state;
        this.speaker = speaker;
        open = Dom.button(
                "leaves",
                "Open in String",
                () -> state.edit(edits -> state.workspace.open(edits.asMember(state.selected()))));
        element = Dom.el(
                        "section",
                        "card drawing instrument",
                        Dom.el(
                                "header",
                                "",
                                Dom.el("p", "result", headline, caption),
                                Dom.el("div", "tools", hold, open)),
                        Dom.el("div", "stage-box", stage, status))
                .withAttr("aria-label", "Drawing");
        Dom.onResize(stage, this::paint);
        pen.onStyleChange(this::paint);
    }

    HTMLElement element() {
        return element;
    }

    void refresh() {
        TunedString string = state.string(state.selected()).orElse(null);
        Dom.setText(headline, string == null || state.strings().isEmpty() ? "–" : answer(string));
        Dom.setText(
                caption,
                string == null
                        ? ""
                        : string.note().label() + " string · "
                                + (Timbre.held(string.frequency()).isEmpty()
                                        ? "out of hearing range"
                                        : "tap a string to hear it"));
        Dom.setDisabled(open, state.error() != null);
        Dom.setFlag(hold, "aria-pressed", holding);
        double hz = holding && string != null ? string.frequency() : 0;
        if (hz != heldHz) {
            heldHz = hz;
            speaker.hold(Timbre.held(hz));
        }
        showButtons();
        paint();
    }

    /** Ends the sound and the motion, when the user goes to another tab. */
    void leave() {
        holding = false;
        heldHz = 0;
        speaker.hold(List.of());
        animation.setPlaying(false);
    }

    private String answer(TunedString string) {
        View view = state.workspace.view();
        Unknown unknown = state.unknown(state.selected());
        boolean byDiameter = string.diameter().isPresent();
        Dimension dimension =
                switch (unknown) {
                    case TENSION, NONE -> Dimension.FORCE;
                    case GAUGE -> byDiameter ? Dimension.LENGTH : Dimension.MASS_PER_LENGTH;
                    case PITCH -> Dimension.FREQUENCY;
                    case LENGTH -> Dimension.LENGTH;
                };
        double value =
                switch (unknown) {
                    case TENSION, NONE -> string.tension();
                    case GAUGE -> string.diameter().orElse(string.massPerLength());
                    case PITCH -> string.frequency();
                    case LENGTH -> string.length();
                };
        return view.units().significant(dimension, value, view.digits());
    }

    private void showButtons() {
        int count = state.endShown() - state.firstShown();
        while (plucks.size() > count) {
            plucks.remove(plucks.size() - 1).delete();
        }
        List<String> notes = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            int fixedRow = row;
            if (row == plucks.size()) {
                plucks.add(Dom.button("", "", () -> pluck(state.firstShown() + fixedRow)));
                Dom.add(buttons, plucks.get(row));
            }
            notes.add(state.string(state.firstShown() + row)
                    .map(string -> string.note().label())
                    .orElse("–"));
            Dom.setText(plucks.get(row).withAttr("aria-label", "Pluck " + notes.get(row)), notes.get(row));
            Dom.setClass(plucks.get(row), "selected", state.firstShown() + row == state.selected());
        }
        canvas.setAttribute("aria-label", "Strings from nut to bridge: " + String.join(", ", notes) + ".");
    }

    private void pluck(int index) {
        state.select(index);
        if (!holding) {
            state.string(index).ifPresent(string -> speaker.play(Timbre.plucked(string)));
        }
        if (!Host.prefersStillness()) {
            sincePluck = 0;
            animation.setPlaying(true);
        }
    }

    private void toggleHold() {
        holding = !holding;
        refresh();
    }

    private void advance(double seconds) {
        sincePluck += seconds;
        animation.setPlaying(sincePluck < RING_SECONDS);
        paint();
    }

    /** The strings lie in the rows of the buttons that pluck them. */
    private void paint() {
        double width = stage.getClientWidth();
        double height = stage.getClientHeight();
        pen.startFrame(width, height);
        if (plucks.isEmpty() || width < 120) {
            return;
        }
        double top = buttons.getOffsetTop();
        double bottom = top + buttons.getOffsetHeight();
        double pitch = (bottom - top) / plucks.size();
        double nut = width < 500 ? 54 : 96;
        double bridge = width - (width < 500 ? 30 : 70);
        double boardEnd = nut + 0.72 * (bridge - nut);
        pen.path()
                .to(nut, top + 0.12 * pitch)
                .to(boardEnd, top)
                .to(boardEnd, bottom)
                .to(nut, bottom - 0.12 * pitch)
                .fill(Ink.BOARD);
        pen.path()
                .box(nut - 4, (top + bottom) / 2, 9, bottom - top - 0.1 * pitch, 2)
                .fill(Ink.BONE);
        pen.path().box(bridge + 4, (top + bottom) / 2, 10, bottom - top + 8, 5).fill(Ink.WOOD);
        double heaviest = Double.MIN_NORMAL;
        for (int i = state.firstShown(); i < state.endShown(); i++) {
            heaviest = Math.max(
                    heaviest, state.string(i).map(TunedString::massPerLength).orElse(0.0));
        }
        for (int i = state.firstShown(); i < state.endShown(); i++) {
            double y = top + (i - state.firstShown() + 0.5) * pitch;
            double thickness = 0.6
                    + 3.4
                            * Math.sqrt(state.string(i)
                                            .map(TunedString::massPerLength)
                                            .orElse(0.0)
                                    / heaviest);
            double ringing = i == state.selected() ? Math.max(0, 1 - sincePluck / RING_SECONDS) : 0;
            double reach = Math.min(16, 0.4 * pitch) * ringing * ringing;
            arch(nut, bridge, y, reach);
            arch(bridge, nut, y, -reach).fill(Ink.GLOW).path();
            arch(nut, bridge, y, reach * Math.cos(2 * Math.PI * SWINGS_PER_SECOND * sincePluck))
                    .stroke(i == state.selected() ? Ink.CHOSEN : Ink.WIRE, thickness)
                    .path();
        }
        String length = state.string(state.selected())
                .map(string -> state.workspace.view().units().format(Dimension.LENGTH, string.length(), 5))
                .orElse("");
        List<String> texts = List.of("nut", length, "bridge");
        for (int i = 0; i < texts.size(); i++) {
            pen.text(
                    texts.get(i), nut + i * (bridge - nut) / 2 - pen.widthOf(texts.get(i)) / 2, height - 14, Ink.MUTED);
        }
    }

    private Pen arch(double from, double to, double y, double rise) {
        if (from < to) {
            pen.path();
        }
        for (int step = 0; step <= STEPS; step++) {
            pen.to(from + (to - from) * step / STEPS, y - rise * Math.sin(Math.PI * step / STEPS));
        }
        return pen;
    }
}
