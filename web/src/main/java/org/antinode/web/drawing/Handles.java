package org.antinode.web.drawing;

import java.util.ArrayList;
import java.util.List;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.units.Dimension;
import org.antinode.web.browser.Dom;
import org.antinode.web.browser.Pointer;
import org.antinode.web.state.Rounding;
import org.antinode.web.state.ShownUnit;
import org.antinode.web.state.UnitSystem;
import org.antinode.web.state.Workspace;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** The handles that move attachments or stations, by mouse, finger or arrow keys. They are elements laid over the canvas. */
final class Handles {
    /** More would only pile up; the fields remain. */
    static final int MOST = 40;

    private static final int STEPS_PER_PAGE = 10;
    private static final double LEAST_DRAG = 3;

    private final Workspace workspace;
    private final HTMLElement layer = Dom.el("div", "handles");
    private final List<HTMLElement> handles = new ArrayList<>();
    private List<Marker> markers = List.of();
    private Frame frame = new Frame(1, 1, 1, false);
    private ShownUnit unit = UnitSystem.SI.unitFor(Dimension.LENGTH, 1);

    private int dragged = -1;
    private boolean moved;
    private double grabbedAt;
    private double grabbedPosition;

    Handles(Workspace workspace) {
        this.workspace = workspace;
    }

    HTMLElement element() {
        return layer;
    }

    void show(List<Marker> shown, Frame newFrame, ShownUnit lengthUnit) {
        List<Marker> before = newFrame.equals(frame) && lengthUnit.equals(unit) ? markers : List.of();
        frame = newFrame;
        unit = lengthUnit;
        markers = shown;
        int count = markers.size() <= MOST ? markers.size() : 0;
        while (handles.size() > count) {
            handles.remove(handles.size() - 1).delete();
        }
        for (int i = 0; i < count; i++) {
            if (i == handles.size()) {
                handles.add(newHandle(i));
            } else if (i < before.size() && before.get(i).equals(markers.get(i))) {
                continue;
            }
            double at = markers.get(i).at();
            HTMLElement handle = handles.get(i)
                    .withAttr("aria-label", "Move " + Words.lower(markers.get(i).name()))
                    .withAttr("aria-valuemax", unit.number(frame.length(), 8))
                    .withAttr("aria-valuenow", unit.number(at, 8))
                    .withAttr("aria-valuetext", unit.format(at, 6));
            if (i >= before.size()
                    || !before.get(i).style().equals(markers.get(i).style())) {
                handle.setClassName("handle " + markers.get(i).style());
            }
            Dom.setStyle(handle, "translate", frame.x(at), "px");
            Dom.setStyle(handle, "top", Math.max(0, frame.axisY() - frame.amplitude() - 14), "px");
        }
    }

    private HTMLElement newHandle(int index) {
        HTMLElement handle = Dom.el("div", "handle")
                .withAttr("role", "slider")
                .withAttr("tabindex", "0")
                .withAttr("aria-valuemin", "0");
        Dom.onPointer(handle, "pointerdown", pointer -> grab(handle, pointer));
        Dom.onPointer(handle, "pointermove", this::drag);
        Dom.on(handle, "lostpointercapture", this::release);
        Dom.on(handle, "blur", workspace::endGesture);
        Dom.onKey(handle, key -> nudge(index, key));
        layer.appendChild(handle);
        return handle;
    }

    /** Handles can overlap, so the nearest is taken, and of two at one place the later. */
    private void grab(HTMLElement handle, Pointer pointer) {
        if (pointer.getButton() != 0) {
            return;
        }
        grabbedAt = pointer.getClientX();
        double x = grabbedAt - Dom.leftOf(layer);
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < handles.size(); i++) {
            double distance = Math.abs(frame.x(markers.get(i).at()) - x);
            if (distance <= nearest) {
                nearest = distance;
                dragged = i;
            }
        }
        grabbedPosition = markers.get(dragged).at();
        moved = false;
        workspace.endGesture();
        Dom.capture(handle, pointer);
    }

    private void drag(Pointer pointer) {
        double distance = pointer.getClientX() - grabbedAt;
        moved |= Math.abs(distance) >= LEAST_DRAG;
        if (dragged >= 0 && dragged < markers.size() && moved) {
            workspace.drag(markers.get(dragged).path(), rounded(frame.position(frame.x(grabbedPosition) + distance)));
        }
    }

    private void release() {
        dragged = -1;
        workspace.endGesture();
    }

    private void nudge(int index, KeyboardEvent key) {
        double step = Rounding.positionStep(frame.length(), unit) * (key.isShiftKey() ? STEPS_PER_PAGE : 1);
        double change =
                switch (key.getKey()) {
                    case "ArrowLeft", "ArrowDown" -> -step;
                    case "ArrowRight", "ArrowUp" -> step;
                    case "PageDown" -> -STEPS_PER_PAGE * step;
                    case "PageUp" -> STEPS_PER_PAGE * step;
                    case "Home" -> -frame.length();
                    case "End" -> frame.length();
                    default -> 0;
                };
        if (change != 0) {
            key.preventDefault();
            workspace.adjust(
                    markers.get(index).path(), rounded(markers.get(index).at() + change));
        }
    }

    private Json rounded(double position) {
        return Rounding.position(position, frame.length(), unit);
    }
}
