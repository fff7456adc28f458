package org.antinode.web.drawing;

import org.antinode.modal.Field;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.units.Decimal;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Speaker;
import org.antinode.web.controls.Choice;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;

/** The card with the selected mode's frequency and its moving picture. */
public final class DrawingCard {
    /** The range of frequencies that the eye can follow, in Hz. */
    private static final double SLOWEST = 0.25;

    private static final double FASTEST = 0.8;
    private static final int MOST_NODES_SPOKEN = 12;

    private final Workspace workspace;
    private final HTMLCanvasElement canvas =
            (HTMLCanvasElement) Dom.el("canvas", "").withAttr("role", "img");
    private final Pen pen = new Pen(canvas);
    private final Animation animation = new Animation(this::advance);
    private final HTMLElement headline = Dom.el("strong", "headline");
    private final HTMLElement caption = Dom.el("span", "muted");
    private final HTMLElement pause = Dom.button("", "Pause", this::togglePause);
    private final Choice fields;
    private final Handles handles;
    private final Listening listening;
    private final HTMLElement stage;
    private final HTMLElement element;

    private @Nullable Solution solution;
    private @Nullable Scene scene;
    private @Nullable Kind listedKind;
    private boolean paused = Host.prefersStillness();
    private double cyclesPerSecond;
    private double cycles;
    private double pointerX = Double.NaN;

    /** A card that shows {@code status} beneath its heading. */
    public DrawingCard(Workspace workspace, Engine engine, Speaker speaker, HTMLElement status) {
        listening = new Listening(speaker, engine);
        this.workspace = workspace;
        fields = new Choice(
                "Quantity shown", word -> workspace.show(workspace.view().with("field", word)));
        handles = new Handles(workspace);
        stage = Dom.el("div", "stage result", canvas, handles.element());
        element = Dom.el(
                        "section",
                        "card drawing",
                        Dom.el(
                                "header",
                                "",
                                Dom.el("p", "result", headline, caption),
                                Dom.el("div", "tools", fields.element(), listening.button(), pause)),
                        Dom.el("div", "stage-box", stage, listening.notice(), status))
                .withAttr("aria-label", "Drawing");
        Dom.onResize(stage, this::layOut);
        pen.onStyleChange(this::paint);
        Host.onMediaChange(Host.REDUCED_MOTION, () -> setPaused(Host.prefersStillness()));
        Dom.onPointer(canvas, "pointermove", pointer -> point(pointer.getOffsetX()));
        Dom.onPointer(canvas, "pointerdown", pointer -> point(pointer.getOffsetX()));
        Dom.on(canvas, "pointerleave", () -> point(Double.NaN));
    }

    public HTMLElement element() {
        return element;
    }

    /** Shows a solution, or with null an empty card. */
    public void show(@Nullable Solution shown) {
        solution = shown;
        View view = workspace.view();
        Kind kind = workspace.tab().kind();
        if (kind != listedKind) {
            listedKind = kind;
            fields.clear();
            Field.of(kind).forEach(field -> fields.option(field.word(), ShapeUnit.nameOf(field, kind)));
        }
        fields.show(view.field(kind).word());
        Dom.setClass(element, "with-graph", Scene.hasGraph(kind, view));
        ModeRow mode = shown == null ? null : shown.selected(view);
        cyclesPerSecond = mode == null ? 0 : mode.isRigid() ? SLOWEST : Math.max(SLOWEST, Math.min(FASTEST, mode.hz()));
        Dom.setText(headline, mode == null ? "–" : Decimal.significant(mode.hz(), view.digits()) + " Hz");
        Dom.setText(caption, mode == null ? "No mode to show" : mode.name() + " · " + pace(mode));
        canvas.setAttribute("aria-label", shown == null ? "No drawing" : summary(shown.member(), mode));
        listening.show(shown, mode);
        layOut();
        setPaused(paused);
    }

    /** Stops the animation until the next {@link #show}. */
    public void rest() {
        animation.setPlaying(false);
    }

    private static String pace(ModeRow mode) {
        if (mode.isRigid()) {
            return "moves freely, with no strain";
        }
        return mode.hz() > FASTEST
                ? "shown in slow motion"
                : mode.hz() < SLOWEST ? "shown speeded up" : "shown in real time";
    }

    private String summary(Member member, @Nullable ModeRow mode) {
        ShownUnit unit = workspace.lengthUnit(member);
        String text = "A " + member.kind().word() + " " + unit.format(member.length(), 5) + " long, "
                + member.left().word() + " at the left and " + member.right().word() + " at the right. Attachments: "
                + member.attachments().size() + ".";
        return mode == null
                ? text
                : text + " " + mode.name() + ", " + headline.getTextContent() + ". "
                        + mode.describeNodes(unit, 4, MOST_NODES_SPOKEN) + ".";
    }

    private void layOut() {
        Solution shown = solution;
        scene = null;
        handles.element().setHidden(shown == null);
        if (shown != null && stage.getClientWidth() > 120) {
            View view = workspace.view();
            ShownUnit unit = workspace.lengthUnit(shown.member());
            scene = new Scene(
                    pen, stage.getClientWidth(), stage.getClientHeight(), shown, shown.selected(view), view, unit);
            handles.show(shown.member(), scene.frame, unit);
        }
        paint();
    }

    private void togglePause() {
        setPaused(!paused);
    }

    /** A pause goes to the full swing, where the shape can be read. */
    private void setPaused(boolean on) {
        if (on && !paused) {
            cycles = 0;
            paint();
        }
        paused = on;
        Dom.setText(pause, on ? "Play" : "Pause");
        animation.setPlaying(!on && cyclesPerSecond > 0);
    }

    private void point(double x) {
        pointerX = x;
        paint();
    }

    private void advance(double seconds) {
        cycles = (cycles + seconds * cyclesPerSecond) % 1;
        paint();
    }

    private void paint() {
        if (scene == null) {
            pen.startFrame(stage.getClientWidth(), stage.getClientHeight());
        } else {
            scene.paint(Math.cos(2 * Math.PI * cycles), pointerX);
        }
    }
}
