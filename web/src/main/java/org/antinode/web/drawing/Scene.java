package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.Words;
import org.antinode.model.Attachment;
import org.antinode.model.Kind;
import org.antinode.model.Member;
import org.antinode.model.Theory;
import org.antinode.units.Decimal;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Pen;
import org.antinode.web.browser.Pen.Ink;
import org.antinode.web.state.Names;
import org.antinode.web.state.Rounding;
import org.antinode.web.state.ShapeUnit;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A subject laid out for one canvas size. Only its pose changes from frame to frame. */
final class Scene {
    /** The height of the topmost line of text. */
    static final double TOP_LINE = 9;

    private static final double ROOM_PER_NODE = 16;
    private static final double ROOM_PER_TICK = 90;
    private static final int MOST_LABELLED = 40;

    final Frame frame;

    private final Pen pen;
    private final Symbols symbols;
    private final Member member;
    private final UnitSystem units;
    private final ShownUnit lengthUnit;
    private final Labels labels;
    private final MemberPainter painter;
    private final Subject subject;
    private final Trace displacement;
    private final double[] pose;
    private final double[] absorberPose;
    private final Trace field;
    private final ShapeUnit fieldUnit;
    private final @Nullable ShapeGraph graph;
    private final List<Double> nodes = new ArrayList<>();
    private final List<Double> ticks = new ArrayList<>();

    Scene(Pen pen, double width, double height, Subject subject, UnitSystem units, ShownUnit lengthUnit) {
        this.pen = pen;
        this.lengthUnit = lengthUnit;
        this.units = units;
        this.subject = subject;
        member = subject.member();
        symbols = new Symbols(pen);
        labels = new Labels(pen, width);
        frame = new Frame(width, height, member.length(), subject.hasGraph());
        double[] grid = subject.grid();
        int columns = subject.changesShape() ? grid.length : (int) width;
        Trace envelope = new Trace(grid, subject.displacement(), columns);
        displacement = subject.changesShape() ? new Trace(grid, subject.displacement(), columns) : envelope;
        field = subject.changesShape() ? displacement : new Trace(grid, subject.graphed(), columns);
        fieldUnit = subject.graphedUnit();
        painter = MemberPainter.of(new Stage(pen, frame, member, displacement, envelope, subject.absorbers()));
        graph = frame.hasGraph()
                ? new ShapeGraph(pen, frame, field, subject.changesShape() ? envelope : field, fieldUnit, labels)
                : null;
        pose = new double[grid.length];
        absorberPose = new double[subject.absorbers().length];
        labelTrack();
        labelPhysics();
        labelAttachments();
        if (subject.nodes().length * ROOM_PER_NODE < frame.right() - frame.left()) {
            markNodes(subject.nodes());
        } else {
            labels.add(
                    subject.nodes().length + " nodes, too close to mark", frame.width() / 2, TOP_LINE, 0.5, Ink.NODE);
        }
    }

    /** What the drawing alone would not tell: a theory other than the usual one, and the size of an axial force. */
    private void labelPhysics() {
        List<String> parts = new ArrayList<>();
        if (member.theory() != Theory.EULER_BERNOULLI) {
            parts.add(Names.of(member.theory()));
        }
        if (member.kind() == Kind.BEAM && !Names.axialLoad(member, units).isEmpty()) {
            parts.add(Names.axialLoad(member, units));
        }
        if (!parts.isEmpty()) {
            labels.add(String.join(" · ", parts), frame.left() + 34, TOP_LINE, 0, Ink.NODE);
        }
    }

    private void labelTrack() {
        double y = frame.trackY() + 20;
        labels.add(lengthUnit.format(member.length(), 6), frame.right(), y, 0.5, Ink.MUTED);
        labels.add("0", frame.left(), y, 0.5, Ink.MUTED);
        for (Attachment attachment : labelled()) {
            labels.add(lengthUnit.number(attachment.at(), 5), frame.x(attachment.at()), y, 0.5, Ink.TEXT);
        }
        double room = ROOM_PER_TICK / (frame.right() - frame.left());
        double step = Rounding.step(member.length() / lengthUnit.size() * room) * lengthUnit.size();
        for (double at = step; at < member.length(); at += step) {
            if (labels.add(lengthUnit.number(at, 6), frame.x(at), y, 0.5, Ink.MUTED)) {
                ticks.add(at);
            }
        }
    }

    private void labelAttachments() {
        for (Attachment attachment : labelled()) {
            String value = valueOf(attachment);
            double x = frame.x(attachment.at());
            boolean centred = attachment instanceof Attachment.Mass || attachment instanceof Attachment.Disc;
            boolean onLeft = x > frame.right() - 90;
            if (!value.isEmpty()) {
                double offset = attachment instanceof Attachment.RotationalSpring && !onLeft ? 30 : 20;
                labels.add(
                        value,
                        centred ? x : onLeft ? x - offset : x + offset,
                        painter.labelY(attachment),
                        centred ? 0.5 : onLeft ? 1 : 0,
                        Ink.MUTED);
            }
        }
    }

    private List<Attachment> labelled() {
        return member.attachments().size() <= MOST_LABELLED ? member.attachments() : List.of();
    }

    private String valueOf(Attachment attachment) {
        if (attachment instanceof Attachment.Mass mass) {
            return mass.mass() > 0
                    ? units.format(Dimension.MASS, mass.mass(), 4)
                    : units.format(Dimension.INERTIA, mass.inertia(), 4);
        } else if (attachment instanceof Attachment.Disc disc) {
            return units.format(Dimension.INERTIA, disc.inertia(), 4);
        } else if (attachment instanceof Attachment.Spring spring) {
            return units.format(Dimension.STIFFNESS, spring.stiffness(), 4);
        } else if (attachment instanceof Attachment.RimSpring spring) {
            return units.format(Dimension.STIFFNESS, spring.stiffness(), 4);
        } else if (attachment instanceof Attachment.RotationalSpring spring) {
            return units.format(Dimension.ROTATIONAL_STIFFNESS, spring.stiffness(), 4);
        } else if (attachment instanceof Attachment.Absorber absorber) {
            return units.format(member.kind() == Kind.SHAFT ? Dimension.INERTIA : Dimension.MASS, absorber.mass(), 4);
        }
        return "";
    }

    /** A support is plainly a node, and needs no mark. */
    private void markNodes(double[] all) {
        for (double node : all) {
            boolean held = false;
            for (Attachment attachment : member.attachments()) {
                held |= (attachment instanceof Attachment.Support || attachment instanceof Attachment.Clamp)
                        && Math.abs(attachment.at() - node) <= member.axis().tolerance();
            }
            if (!held) {
                nodes.add(node);
                String text = (all.length * 80 < frame.width() ? "node " : "") + lengthUnit.number(node, 4);
                double y =
                        Math.max(8, frame.axisY() - Math.max(frame.amplitude() * 0.8, painter.halfDepthAt(node)) - 12);
                if (!labels.add(text, frame.x(node), y, 0.5, Ink.NODE)) {
                    labels.add(text, frame.x(node), Math.max(8, y - 15), 0.5, Ink.NODE);
                }
            }
        }
    }

    /** Paints the member as it is now, with a readout at {@code pointerX} unless that is NaN. */
    void paint(double pointerX) {
        double swing = subject.pose(pose, absorberPose);
        if (subject.changesShape()) {
            displacement.replace(pose);
            painter.placeAbsorbers(absorberPose);
        }
        pen.startFrame(frame.width(), frame.height());
        pen.path()
                .line(frame.left(), frame.trackY(), frame.right(), frame.trackY())
                .stroke(Ink.LINE, 2)
                .path();
        for (double tick : ticks) {
            pen.line(frame.x(tick), frame.trackY(), frame.x(tick), frame.trackY() + 6);
        }
        pen.line(frame.left(), frame.trackY() - 5, frame.left(), frame.trackY() + 6);
        pen.line(frame.right(), frame.trackY() - 5, frame.right(), frame.trackY() + 6)
                .stroke(Ink.LINE, 1.5);
        if (graph != null) {
            graph.paint(swing);
        }
        painter.paint(swing);
        for (double node : nodes) {
            symbols.node(frame.x(node), frame.axisY());
        }
        labels.paint();
        if (!Double.isNaN(pointerX)) {
            paintReadout(frame.position(pointerX));
        }
    }

    private void paintReadout(double pointed) {
        // A high mode's samples are too sparse to read between.
        double at = subject.grid().length > frame.width() ? field.x(field.indexAt(pointed)) : pointed;
        double x = frame.x(at);
        double value = field.at(at) * field.peak() * fieldUnit.factor();
        String text = lengthUnit.format(at, 4) + ": " + Words.lower(fieldUnit.name()) + " "
                + Decimal.brief(Math.abs(field.at(at)) < 1e-6 ? 0 : value, 3) + " " + fieldUnit.symbol();
        double width = pen.widthOf(text);
        double left = Math.max(8, Math.min(frame.width() - width - 8, x - width / 2));
        pen.path().line(x, 20, x, frame.trackY()).strokeDashed(Ink.MUTED, 1);
        pen.path().box(left + width / 2, 11, width + 14, 20, 5).fill(Ink.TEXT).text(text, left, 11, Ink.CARD);
    }
}
