package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.List;
import org.antinode.modal.Field;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Engine;
import org.antinode.web.browser.Host;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pointer;
import org.antinode.web.browser.Size;
import org.antinode.web.browser.Speaker;
import org.antinode.web.controls.Choice;
import org.antinode.web.state.ModeRow;
import org.antinode.web.state.Names;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.Solution;
import org.antinode.web.state.View;
import org.antinode.web.state.Workspace;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;

/** The card with the moving picture of the member: in the selected mode, or in a response. */
public final class DrawingCard implements Player {
    private static final int MOST_NODES_SPOKEN = 12;

    private final Workspace workspace;
    private final HTMLCanvasElement canvas =
            (HTMLCanvasElement) Dom.el("canvas", "").withAttr("role", "img");
    private final Pen pen = new Pen(canvas);
    private final Animation animation = new Animation(this::advance);
    private final HTMLElement headline = Dom.el("strong", "headline");
    private final HTMLElement caption = Dom.el("span", "muted");
    private final HTMLElement pause = Dom.button("", "Pause", this::togglePause);
    private final Grab grab = new Grab();
    private final Choice fields;
    private final Handles handles;
    private final Listening listening;
    private final Size size;
    private final HTMLElement element;

    private @Nullable Subject subject;
    private @Nullable Scene scene;
    private @Nullable Kind listedKind;
    private boolean paused = Host.prefersStillness();
    private double pointerX = Double.NaN;

    /** A card that shows {@code status} beneath its heading. */
    public DrawingCard(Workspace workspace, Engine engine, Speaker speaker, HTMLElement status) {
        this.workspace = workspace;
        listening = new Listening(speaker, engine);
        fields = new Choice(
                "Quantity shown", word -> workspace.show(workspace.view().with("field", word)));
        handles = new Handles(workspace);
        HTMLElement stage = Dom.el("div", "stage result", canvas, handles.element());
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
        size = new Size(stage, () -> {
            layOut();
            paint();
        });
        pen.onStyleChange(this::paint);
        Host.onMediaChange(Host.REDUCED_MOTION, () -> setPaused(Host.prefersStillness()));
        Dom.onPointer(canvas, "pointerdown", this::press);
        Dom.onPointer(canvas, "pointermove", pointer -> point(grab.move(pointer) ? Double.NaN : pointer.getOffsetX()));
        Dom.on(canvas, "lostpointercapture", grab::end);
        Dom.on(canvas, "pointerleave", () -> point(Double.NaN));
    }

    public HTMLElement element() {
        return element;
    }

    /** Shows a response; or without one the solution's selected mode; or without that an empty card. */
    public void show(@Nullable Solution solution, @Nullable Subject response) {
        View view = workspace.view();
        Kind kind = workspace.tab().kind();
        if (kind != listedKind) {
            listedKind = kind;
            fields.clear();
            Field.of(kind).forEach(field -> fields.option(field.word(), ShapeUnit.nameOf(field, kind)));
        }
        fields.show(view.field(kind).word());
        fields.element().setHidden(response != null);
        ModeRow mode = solution == null ? null : solution.selected(view);
        listening.show(solution, mode);
        listening.button().setHidden(response != null);
        double cycles = subject instanceof SwingingMode before ? before.cycles : 0;
        subject = response != null || solution == null ? response : new SwingingMode(solution, view, cycles);
        layOut();
        canvas.setAttribute(
                "aria-label",
                solution == null ? "No drawing" : summary(solution.member(), response == null ? mode : null));
        setPaused(paused);
    }

    /** Whether it is a mode that is shown, and not a response. */
    public boolean showsMode() {
        return subject instanceof SwingingMode;
    }

    /** Shows the selected mode of a solution in place of that shown, and leaves all else as it is. */
    public void sketch(Solution solution) {
        replace(new SwingingMode(
                solution, workspace.view(), subject instanceof SwingingMode before ? before.cycles : 0));
    }

    @Override
    public void replace(Subject other) {
        subject = other;
        layOut();
    }

    /** Stops the animation until the next {@link #show}. */
    public void rest() {
        animation.setPlaying(false);
    }

    private String summary(Member member, @Nullable ModeRow mode) {
        ShownUnit unit = workspace.lengthUnit(member);
        return "A " + member.kind().word() + " " + unit.format(member.length(), 5) + " long, "
                + member.left().word() + " at the left and "
                + member.right().word() + " at the right. Attachments: "
                + member.attachments().size() + ". "
                + (mode == null
                        ? ""
                        : mode.name() + ", " + headline.getTextContent() + ". "
                                + mode.describeNodes(unit, 4, MOST_NODES_SPOKEN) + ".");
    }

    private void layOut() {
        Subject shown = subject;
        scene = null;
        handles.element().setHidden(shown == null);
        Dom.setClass(element, "with-graph", shown != null && shown.hasGraph());
        Dom.setClass(element, "pluckable", shown != null && shown.plucker() != null);
        if (shown != null && size.width() > 120) {
            ShownUnit unit = workspace.lengthUnit(shown.member());
            scene = new Scene(
                    pen, size.width(), size.height(), shown, workspace.view().units(), unit);
            handles.show(shown.markers().isEmpty() ? attachments(shown.member()) : shown.markers(), scene.frame, unit);
        }
        repaint();
    }

    /** None while the drawing lags behind the document, when a handle would move the wrong attachment. */
    private List<Marker> attachments(Member member) {
        boolean few = member.attachments().size() <= Handles.MOST;
        List<String> names = Names.numbered(few ? workspace.document().objects("attachments") : List.of());
        List<Marker> markers = new ArrayList<>();
        for (int i = 0; i < names.size() && names.size() == member.attachments().size(); i++) {
            markers.add(new Marker(
                    names.get(i),
                    "attachments[" + i + "].at",
                    member.attachments().get(i).at(),
                    ""));
        }
        return markers;
    }

    private void togglePause() {
        setPaused(!paused);
    }

    @Override
    public void setPaused(boolean on) {
        if (on && !paused && subject != null) {
            subject.settle();
            paint();
        }
        paused = on;
        Dom.setText(pause, on ? "Play" : "Pause");
        animation.setPlaying(!on && subject != null);
    }

    private void press(Pointer pointer) {
        if (subject != null && scene != null && grab.start(subject, scene.frame, pointer)) {
            Dom.capture(canvas, pointer);
        } else {
            point(pointer.getOffsetX());
        }
    }

    private void point(double x) {
        pointerX = x;
        repaint();
    }

    private void advance(double seconds) {
        if (subject != null) {
            subject.advance(seconds);
        }
        paint();
    }

    @Override
    public void repaint() {
        if (animation.isPlaying() && subject != null) {
            showHeading(); // the next frame paints
        } else {
            paint();
        }
    }

    private void showHeading() {
        Dom.setText(headline, subject == null ? "–" : subject.headline());
        Dom.setText(caption, subject == null ? "No mode to show" : subject.caption());
    }

    private void paint() {
        showHeading();
        if (scene != null) {
            scene.paint(pointerX);
        } else if (size.width() > 0) {
            pen.startFrame(size.width(), size.height());
        }
    }
}
